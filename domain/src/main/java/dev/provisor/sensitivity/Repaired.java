package dev.provisor.sensitivity;

import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.study.Findings;

/** For the studies that build on a PDD study, and do not print its table of correlations. */
public final class Repaired {
  private Repaired() {}

  /** The study's model with possible correlations; a warning says if they had to be changed. */
  public static PddModel model(PddStudy study, Findings.Builder findings) {
    Portfolio given = study.model().portfolio();
    Portfolio valid = given.repaired();
    if (!valid.equals(given)) {
      findings.warn(
          "The correlations were not positive semi-definite. The nearest valid ones were used; kind pdd shows them.");
    }
    return study.model().with(valid);
  }
}

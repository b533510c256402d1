package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Findings;
import dev.provisor.text.Message;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Says what was taken from a scenario file, what was filled in, and what looks wrong.
 *
 * @param last the position of the last time that the study uses
 */
record FileAssumptions(ImportedScenarios source, int last) {
  /** With fewer scenarios, the volatility of a step is off by more than 2% of itself. */
  private static final int SMALL_SET = 1000;

  /** With longer steps, a six-month window holds no time of the file between its ends. */
  private static final double LONG_STEP = 0.45;

  /** A given volatility further than this share from the file's is pointed out. */
  private static final double VOLATILITY_GAP = 0.25;

  /**
   * The variance of a price's return over several steps is about the sum of the steps'. Under this
   * share of that sum, the series does not build on its past.
   */
  private static final double NOT_CUMULATIVE = 0.2;

  /** A scenario whose returns have under this share of the usual variance has no shocks. */
  private static final double NO_SHOCKS = 0.01;

  private static final int FEWEST_STEPS_TO_TELL = 10;

  void state(Findings.Builder findings) {
    ScenarioTable table = source.content().table();
    String file = source.origin().file();
    double[] times = table.times();
    stateSource(findings);
    stateRates(findings);
    double longest =
        IntStream.range(0, last).mapToDouble(t -> times[t + 1] - times[t]).max().orElseThrow();
    for (int asset = 0; asset < source.assets().size(); asset++) {
      stateAsset(asset, findings);
    }
    if (longest > LONG_STEP && !source.assets().isEmpty()) {
      findings.warn(message("scenarios.fileBridged", file, longest));
    }
    if (table.count() < SMALL_SET) {
      findings.warn(message("scenarios.fileSmall", file, table.count()));
    }
  }

  /** What holds of the file whatever a study does with it. */
  void stateSource(Findings.Builder findings) {
    ScenarioTable table = source.content().table();
    String file = source.origin().file();
    int steps = table.times().length - 1;
    findings.assume(message("scenarios.fileSource", file, table.count(), steps, table.horizon()));
    if (startsWithCentralScenario()) {
      findings.warn(message("scenarios.fileCentralScenario", file));
    }
  }

  private void stateRates(Findings.Builder findings) {
    ScenarioTable table = source.content().table();
    String file = source.origin().file();
    CashAccount.Basis basis = source.content().cash().basis();
    if (basis == CashAccount.Basis.NONE) {
      findings.warn(message("scenarios.fileNoRates", file));
      return;
    }
    Message curve =
        !table.bonds().isEmpty()
            ? message("scenarios.fileCurveOfBonds")
            : message("scenarios.fileCurveOfMeans", table.deflator().isPresent());
    findings.assume(message("scenarios.fileCash", basis, curve));
    if (table.deflator().isEmpty()) {
      findings.assume(message("scenarios.fileNoDeflator"));
    } else if (basis != CashAccount.Basis.DISCOUNT && basis != CashAccount.Basis.DEFLATOR) {
      findings.warn(message("scenarios.fileRealWorldDeflator", file));
    }
  }

  private void stateAsset(int asset, Findings.Builder findings) {
    ImportedScenarios.AssetTerms terms = source.assets().get(asset);
    double[] times = source.content().table().times();
    double[] variances = source.content().moments().variances()[asset];
    double own = Math.sqrt(StatUtils.sum(variances, 0, last) / times[last]);
    Optional<Double> given = terms.volatility();
    findings.assume(
        given.isPresent()
            ? message("scenarios.fileGivenVolatility", terms.name(), given.get(), own)
            : message("scenarios.fileVolatility", terms.name(), own));
    if (terms.dividendYield() > 0) {
      findings.assume(message("scenarios.fileDividends", terms.name(), terms.dividendYield()));
    }
    if (given.isPresent() && Math.abs(given.get() - own) > VOLATILITY_GAP * own) {
      findings.warn(message("scenarios.fileVolatilityGap", terms.name(), given.get(), own));
    }
    double whole = source.content().returns().variance(asset, 0, variances.length);
    if (own > 0.01 && whole < NOT_CUMULATIVE * StatUtils.sum(variances)) {
      findings.warn(message("scenarios.fileNotAnIndex", terms.name()));
    }
  }

  /** Generators often put a scenario with no shocks first. Its returns then hardly vary. */
  private boolean startsWithCentralScenario() {
    int steps = source.content().table().times().length - 1;
    if (source.assets().isEmpty() || steps < FEWEST_STEPS_TO_TELL) {
      return false;
    }
    ExcessReturns returns = source.content().returns();
    double[] first =
        IntStream.range(0, steps).mapToDouble(t -> returns.between(0, t, t + 1, 0)).toArray();
    double usual = StatUtils.mean(source.content().moments().variances()[0]);
    return usual > 1e-8 && StatUtils.variance(first) < NO_SHOCKS * usual;
  }
}

package dev.provisor.impairment;

import dev.provisor.keys.Names;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;

/** A model as it was given, and with the nearest correlations that are possible. */
public record Repair(PddModel given, PddModel valid) {
  private static final String WARNING =
      "The correlations were not positive semi-definite. The nearest valid ones were used";

  public static Repair of(PddModel model) {
    return new Repair(model, model.with(model.portfolio().repaired()));
  }

  /**
   * The valid model, for the studies that have no table of correlations. A warning tells of a
   * change.
   */
  public PddModel announced(Findings.Builder findings) {
    if (!valid.equals(given)) {
      findings.warn(WARNING + "; kind pdd shows them.");
    }
    return valid;
  }

  /** Shows how the correlations were changed, if they were. */
  void show(Findings.Builder findings) {
    if (!valid.equals(given)) {
      compare(given.portfolio(), valid.portfolio(), findings);
    }
  }

  private static void compare(Portfolio given, Portfolio repaired, Findings.Builder findings) {
    Table.Builder table =
        Table.of(
            "correlation",
            "Repaired correlations",
            PddColumns.LINE,
            Column.plain("with", "With"),
            Column.plain("given", "Given"),
            Column.plain("repaired", "Repaired"));
    LineCorrelations before = given.dependence();
    LineCorrelations after = repaired.dependence();
    int count = given.lines().size();
    double largest = 0;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j <= count; j++) {
        double from = j < count ? before.between(i, j) : given.rateCorrelation().of(i);
        double to = j < count ? after.between(i, j) : repaired.rateCorrelation().of(i);
        table.row(given.name(i), j < count ? given.name(j) : "short rate", from, to);
        largest = Math.max(largest, Math.abs(to - from));
      }
    }
    findings
        .detail(table.build())
        .warn(
            WARNING
                + ", which differ by up to "
                + Names.significant(largest, 3)
                + ": see table correlation.");
  }
}

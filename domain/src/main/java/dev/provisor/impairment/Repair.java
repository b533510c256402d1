package dev.provisor.impairment;

import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.Locale;

/** Shows how impossible correlations were changed. */
record Repair(Portfolio given, Portfolio repaired) {

  void show(Findings.Builder findings) {
    Table.Builder table =
        Table.of(
            "correlation",
            "Repaired correlations",
            Column.plain("line", "Line"),
            Column.plain("with", "With"),
            Column.plain("given", "Given"),
            Column.plain("repaired", "Repaired"));
    Dependence before = given.dependence();
    Dependence after = repaired.dependence();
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
            String.format(
                Locale.ROOT,
                "The correlations were not positive semi-definite. The nearest valid ones were used, which differ by up to %.3g: see table correlation.",
                largest));
  }
}

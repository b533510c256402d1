package dev.provisor.solvency;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Distribution;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.Map;

/** Sets the methods side by side. */
final class ScrTables {
  private static final int BINS = 60;
  private static final Column METHOD = Column.plain("method", "Method");

  private ScrTables() {}

  static void add(Findings.Builder findings, Map<ScrStudy.Technique, Capital> capitals) {
    Table.Builder methods =
        Table.of(
            "methods",
            "Solvency capital by method",
            METHOD,
            Column.amount("nav0", "NAV today"),
            Column.amount("quantile", "Quantile of NAV1"),
            Column.amount("scr", "SCR"),
            Column.amount("bias", "Bias removed"));
    Table.Builder effort =
        Table.of(
            "effort",
            "Paths drawn",
            METHOD,
            Column.plain("outerPaths", "Outer paths"),
            Column.plain("innerPaths", "Inner paths in all"));
    capitals.forEach(
        (method, capital) -> {
          methods.row(
              method,
              cell(capital.fullNav0()),
              cell(capital.fullQuantile()),
              cell(capital.scr()),
              capital.bias() + 0.0);
          capital.effort().ifPresent(e -> effort.row(method, e.outerPaths(), e.innerPaths()));
        });
    findings.table(methods.build());
    if (!effort.build().rows().isEmpty()) {
      findings.table(effort.build());
    }
    Distribution navs =
        new Distribution("distribution", "Distribution of the NAV at year 1", BINS, METHOD);
    capitals.forEach((method, capital) -> navs.add(capital.navs(), method));
    navs.show(findings, "NAV", new Chart.Marks("methods", "quantile", "method"));
    capitals.values().forEach(capital -> capital.fit().ifPresent(fit -> addDegrees(findings, fit)));
  }

  private static void addDegrees(Findings.Builder findings, Lsmc.Fit fit) {
    Table.Builder degrees =
        Table.of(
            "degrees",
            "LSMC: error on the held-out scenarios",
            Column.plain("degree", "Degree"),
            Column.amount("error", "Root-mean-square error"));
    for (int degree = 0; degree < fit.errors().size(); degree++) {
      degrees.row(degree, fit.errors().get(degree));
    }
    findings
        .detail(degrees.build())
        .chart(Chart.curves("LSMC: choice of the degree", "degrees", "degree", "error"));
  }

  private static Cell cell(Estimate estimate) {
    return estimate.halfWidth() == 0 ? Cell.of(estimate.value()) : Cell.of(estimate);
  }
}

package dev.provisor.scenarios;

import dev.provisor.keys.Names;
import dev.provisor.scenarios.Validation.Result;
import dev.provisor.scenarios.Validation.Verdict;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Reports the results of a validation. */
record ValidationTables(List<Result> results, long scenarios, double confidence) {
  static final List<Column> SUBJECT =
      List.of(
          Column.plain("test", "Test"),
          Column.plain("subject", "Subject"),
          Column.plain("year", "Year"));

  private static final int FEW_SCENARIOS = 500;

  void show(Findings.Builder findings) {
    findings.table(verdicts()).detail(details());
    findings.assume(
        String.format(
            "Each of the %s tests has an interval wide enough that sound scenarios pass them all %s of the time.",
            results.size(), Names.percent(confidence)));
    List<Result> prices = results.stream().filter(r -> r.check().isPositivePrice()).toList();
    if (!prices.isEmpty()) {
      findings.detail(martingales(prices));
      findings.chart(
          Chart.curves(
              "Simulated price over today's price", "martingale", "year", "ratio", "subject"));
    }
    List<Result> failed =
        results.stream().filter(result -> result.verdict() == Verdict.FAIL).toList();
    if (!failed.isEmpty()) {
      findings.warn(
          String.format(
              "The scenarios fail %s of %s tests; the worst is %s. Chance alone can do so %s of the time: a failure that stays under another seed is real.",
              failed.size(), results.size(), worst(failed).name(), Names.percent(1 - confidence)));
    }
    if (scenarios < FEW_SCENARIOS) {
      findings.warn(
          "With fewer than " + FEW_SCENARIOS + " scenarios, the intervals of the tests are rough.");
    }
    prices.stream()
        .filter(result -> result.verdict() == Verdict.INCONCLUSIVE)
        .findFirst()
        .ifPresent(
            wide ->
                findings.warn(
                    "Test "
                        + wide.name()
                        + " says little: its interval is wider than the price. Draw more scenarios."));
  }

  private Table verdicts() {
    Table.Builder table =
        Table.of(
            "verdict",
            "Validation of " + scenarios + " scenarios",
            Column.plain("test", "Test"),
            Column.plain("checks", "Checks"),
            Column.plain("failed", "Failed"),
            Column.plain("worst", "Nearest to failing"),
            Column.percent("strain", "Gap over allowed"),
            Column.plain("verdict", "Verdict"));
    for (Check.Test test : Check.Test.values()) {
      summarise(
          Names.of(test), results.stream().filter(r -> r.check().test() == test).toList(), table);
    }
    summarise("all", results, table);
    return table.build();
  }

  private static void summarise(String test, List<Result> results, Table.Builder table) {
    if (!results.isEmpty()) {
      Result worst = worst(results);
      long failed = results.stream().filter(result -> result.verdict() == Verdict.FAIL).count();
      String where = worst.check().subject() + ", year " + worst.check().year();
      Verdict verdict = Collections.max(results.stream().map(Result::verdict).toList());
      table.row(test, results.size(), failed, where, worst.strain(), verdict);
    }
  }

  private Table details() {
    List<Column> columns = new ArrayList<>(SUBJECT);
    columns.addAll(
        List.of(
            Column.plain("expected", "Theory"),
            Column.plain("simulated", "Simulated"),
            Column.plain("verdict", "Verdict")));
    Table.Builder table =
        Table.of(
            "validation",
            "Scenarios against theory, each interval at "
                + Names.percent(
                    Math.floor(Validation.each(confidence, results.size()) * 1e6) / 1e6),
            columns);
    for (Result result : results) {
      Check check = result.check();
      table.row(
          check.test(),
          check.subject(),
          check.year(),
          check.expected(),
          result.simulated(),
          result.verdict());
    }
    return table.build();
  }

  private static Table martingales(List<Result> prices) {
    Table.Builder table =
        Table.of(
            "martingale",
            "Simulated price over today's price",
            SUBJECT.get(1),
            SUBJECT.get(2),
            Column.plain("ratio", "Ratio"));
    prices.forEach(
        r ->
            table.row(
                r.check().subject(),
                r.check().year(),
                r.simulated().times(1 / r.check().expected())));
    return table.build();
  }

  private static Result worst(List<Result> results) {
    return Collections.max(results, Comparator.comparingDouble(Result::strain));
  }
}

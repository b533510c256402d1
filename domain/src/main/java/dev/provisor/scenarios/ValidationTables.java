package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Names;
import dev.provisor.scenarios.Validation.Result;
import dev.provisor.scenarios.Validation.Verdict;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Reports the results of a validation. */
record ValidationTables(List<Result> results, long scenarios, double confidence) {
  static final List<Column> SUBJECT =
      List.of(
          Column.plain("test", message("scenarios.test")),
          Column.plain("subject", message("scenarios.subject")),
          Column.plain("year", message("scenarios.year")));

  private static final int FEW_SCENARIOS = 500;

  void show(Findings.Builder findings) {
    findings.table(verdicts()).detail(details());
    findings.assume(message("scenarios.intervals", results.size(), confidence));
    List<Result> prices = results.stream().filter(r -> r.check().isPositivePrice()).toList();
    if (!prices.isEmpty()) {
      findings.detail(martingales(prices));
      findings.chart(
          Chart.curves(message("scenarios.martingales"), "martingale", "year", "ratio", "subject"));
    }
    List<Result> failed =
        results.stream().filter(result -> result.verdict() == Verdict.FAIL).toList();
    if (!failed.isEmpty()) {
      findings.warn(
          message(
              "scenarios.failures",
              failed.size(),
              results.size(),
              worst(failed).name(),
              1 - confidence));
    }
    if (scenarios < FEW_SCENARIOS) {
      findings.warn(message("scenarios.fewScenarios", FEW_SCENARIOS));
    }
    prices.stream()
        .filter(result -> result.verdict() == Verdict.INCONCLUSIVE)
        .findFirst()
        .ifPresent(wide -> findings.warn(message("scenarios.inconclusive", wide.name())));
  }

  private Table verdicts() {
    Table.Builder table =
        Table.of(
            "verdict",
            message("scenarios.validation", scenarios),
            Column.plain("test", message("scenarios.test")),
            Column.plain("checks", message("scenarios.checks")),
            Column.plain("failed", message("scenarios.failed")),
            Column.plain("worst", message("scenarios.nearestFailing")),
            Column.percent("strain", message("scenarios.gapOverAllowed")),
            Column.plain("verdict", message("scenarios.verdict")));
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
      Message where =
          message("scenarios.subjectAtYear", worst.check().subject(), worst.check().year());
      Verdict verdict = Collections.max(results.stream().map(Result::verdict).toList());
      table.row(test, results.size(), failed, where, worst.strain(), verdict);
    }
  }

  private Table details() {
    List<Column> columns = new ArrayList<>(SUBJECT);
    columns.addAll(
        List.of(
            Column.plain("expected", message("scenarios.theory")),
            Column.plain("simulated", message("scenarios.simulated")),
            Column.plain("verdict", message("scenarios.verdict"))));
    Table.Builder table =
        Table.of(
            "validation",
            message(
                "scenarios.validationDetails",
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
            message("scenarios.martingales"),
            SUBJECT.get(1),
            SUBJECT.get(2),
            Column.plain("ratio", message("scenarios.ratio")));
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

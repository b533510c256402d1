package dev.provisor.scenarios;

import dev.provisor.keys.Names;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Compares the means of the scenarios with theory. The chance of a false alarm is shared equally
 * among the checks (Bonferroni), so that it stays under 1 - confidence for the set as a whole.
 */
final class Validation {
  /** The means of a check: its figure and, for a price, its logarithm and the square of that. */
  static final int FIGURES = 3;

  /** A gap this small, against a figure of 1 or less, is rounding. */
  static final double ROUNDING = 1e-12;

  static final List<Column> SUBJECT =
      List.of(
          Column.plain("test", "Test"),
          Column.plain("subject", "Subject"),
          Column.plain("year", "Year"));

  /** From this variance of its logarithm, a sample mostly understates a price's scatter. */
  private static final double SKEWED = 0.5;

  private static final int FEW_SCENARIOS = 500;

  enum Verdict {
    PASS,
    /** The interval is too wide beside the price to tell. */
    INCONCLUSIVE,
    FAIL
  }

  record Result(Check check, Estimate simulated) {
    /** The gap to theory, over the most that is allowed. */
    double strain() {
      double allowed = simulated.halfWidth() + ROUNDING * Math.max(1, Math.abs(check.expected()));
      return Math.abs(simulated.value() - check.expected()) / allowed;
    }

    Verdict verdict() {
      if (strain() > 1) {
        return Verdict.FAIL;
      }
      boolean vague =
          check.test().isPrice()
              && check.expected() > 0
              && simulated.halfWidth() > check.expected() / 2;
      return vague ? Verdict.INCONCLUSIVE : Verdict.PASS;
    }

    String name() {
      return Names.of(check.test()) + " of " + check.subject() + " at year " + check.year();
    }
  }

  private final List<Result> results;
  private final double confidence;
  private final double each;
  private final long scenarios;

  Validation(List<Check> checks, Tally tally, double confidence) {
    this.confidence = confidence;
    scenarios = tally.paths();
    each = 1 - (1 - confidence) / checks.size();
    results =
        IntStream.range(0, checks.size())
            .mapToObj(
                i -> new Result(checks.get(i), estimate(checks.get(i), tally, FIGURES * i, each)))
            .toList();
  }

  /** Adds one scenario to the sums of the check that has this position. */
  static void add(Check check, double[] row, double[] sums, int position) {
    double figure = check.figure().applyAsDouble(row);
    sums[FIGURES * position] += figure;
    if (check.test().isPrice()) {
      double log = FastMath.log(Math.max(Double.MIN_NORMAL, figure));
      sums[FIGURES * position + 1] += log;
      sums[FIGURES * position + 2] += log * log;
    }
  }

  List<Result> results() {
    return results;
  }

  void show(Findings.Builder findings) {
    findings.table(verdicts()).detail(details());
    findings.assume(
        String.format(
            "Each of the %s tests has an interval wide enough that sound scenarios pass them all %s of the time.",
            results.size(), Names.percent(confidence)));
    List<Result> prices =
        results.stream().filter(r -> r.check.test().isPrice() && r.check.expected() > 0).toList();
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

  /**
   * The mean of a skewed price rests on rare scenarios, and a sample that lacks them also shows too
   * small an error. So the error is at least that of a lognormal law with the sample's logarithms.
   */
  private static Estimate estimate(Check check, Tally tally, int at, double confidence) {
    Estimate plain = tally.estimate(at, confidence);
    double variance = tally.mean(at + 2) - tally.mean(at + 1) * tally.mean(at + 1);
    double least =
        check.expected() * Math.sqrt(FastMath.expm1(Math.min(100, variance)) / tally.paths());
    if (variance < SKEWED || least <= plain.stdError()) {
      return plain;
    }
    double width =
        plain.stdError() > 0 ? plain.halfWidth() / plain.stdError() : Gaussian.width(confidence);
    return Estimate.around(plain.value(), least, width);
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
          Names.of(test), results.stream().filter(r -> r.check.test() == test).toList(), table);
    }
    summarise("all", results, table);
    return table.build();
  }

  private static void summarise(String test, List<Result> results, Table.Builder table) {
    if (!results.isEmpty()) {
      Result worst = worst(results);
      long failed = results.stream().filter(result -> result.verdict() == Verdict.FAIL).count();
      String where = worst.check.subject() + ", year " + worst.check.year();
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
                + Names.percent(Math.floor(each * 1e6) / 1e6),
            columns);
    for (Result result : results) {
      Check check = result.check;
      table.row(
          check.test(),
          check.subject(),
          check.year(),
          check.expected(),
          result.simulated,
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
                r.check.subject(), r.check.year(), r.simulated.times(1 / r.check.expected())));
    return table.build();
  }

  private static Result worst(List<Result> results) {
    return Collections.max(results, Comparator.comparingDouble(Result::strain));
  }
}

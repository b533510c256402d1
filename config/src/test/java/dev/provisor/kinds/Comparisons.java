package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.comparison.CompareStudy;
import dev.provisor.comparison.Side;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The studies that are compared in tests, and ways to read a walk. */
final class Comparisons {
  static final String CLOSING =
      """
      kind: closing
      date: 2026-09-30
      rates: {initial: 0.02, mean: 0.02, volatility: 0}
      portfolio:
        lines:
          - {name: P, security: P, quantity: 10, cost: 100, price: 90, volatility: 0.3, provision: 25, high: 95}
          - {name: Q, security: Q, quantity: 5, cost: 50, price: 38, volatility: 0.25, high: 39}
      stop: {paths: 2000}
      """;

  static final String PDD =
      """
      kind: pdd
      horizons: [1, 2]
      portfolio:
        lines: [{cost: 100, price: 90, volatility: 0.3}, {cost: 50, price: 50, volatility: 0.2}]
      risk: {levels: []}
      stop: {paths: 8192}
      """;

  private Comparisons() {}

  static Study closing(String date, String lines, String... settings) {
    Stream<String> first = Stream.of("date=" + date, "portfolio.lines=[" + lines + "]");
    return Studies.study(CLOSING, Stream.concat(first, Stream.of(settings)).toArray(String[]::new));
  }

  /** What a line that holds a provision will hold at the closing is a put struck at its cost. */
  static String provided(int quantity, int cost, int price, double volatility) {
    return "{name: P, security: P, quantity: %s, cost: %s, price: %s, volatility: %s, provision: 25}"
        .formatted(quantity, cost, price, volatility);
  }

  static double put(double price, double cost, double volatility, double drift, int days) {
    double forward = price * Math.exp(drift * days / 365);
    double deviation = volatility * Math.sqrt(days / 365.0);
    double d = Math.log(cost / forward) / deviation;
    return cost * Gaussian.cdf(d + deviation / 2) - forward * Gaussian.cdf(d - deviation / 2);
  }

  static Findings compare(Study before, Study after) {
    return compare(before, after, Stop.at(0.001));
  }

  static Findings compare(Study before, Study after, Stop stop) {
    return new CompareStudy(
            new Side(before, Optional.empty()),
            new Side(after, Optional.empty()),
            Optional.empty(),
            stop)
        .run(Studies.ENGINE);
  }

  /** Holds the steps to the true provision at the start, and after each of them. */
  static void agree(Findings found, double... levels) {
    List<Double> walk = amounts(found);
    for (int step = 1; step <= 4; step++) {
      Estimate amount = found.table("walk").estimate(step, "amount");
      assertThat(amount.value())
          .as("step " + step)
          .isCloseTo(levels[step] - levels[step - 1], within(4 * amount.stdError() + 1e-9));
      assertThat(amount.stdError()).isLessThan(0.01 * Math.max(levels[0], levels[4]));
    }
    assertThat(walk.subList(0, 5).stream().mapToDouble(x -> x).sum())
        .isCloseTo(walk.get(5), within(1e-12));
  }

  static List<Double> amounts(Findings found) {
    return IntStream.range(0, 6)
        .mapToObj(row -> found.table("walk").number(row, "amount"))
        .toList();
  }

  static List<Double> line(Findings found, String name) {
    Table row = found.table("lines").where("line", name);
    return Stream.of("before", "time", "prices", "trades", "assumptions", "after")
        .map(column -> row.number(0, column))
        .toList();
  }

  static List<Cell> cells(Object... values) {
    return Stream.of(values).map(Cell::of).toList();
  }
}

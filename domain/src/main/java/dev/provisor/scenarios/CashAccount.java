package dev.provisor.scenarios;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * What cash earns on the scenarios of a file.
 *
 * @param integrals of the short rate from today, by time and then by scenario
 */
record CashAccount(Basis basis, double[][] integrals) {
  /**
   * Over a short step, cash has almost no volatility, while a real-world deflator has that of its
   * market prices of risk. Over a year, rates of volatility 2% give cash about 1%.
   */
  private static final double HIGHEST_VOLATILITY = 0.04;

  /** The series from which it is known, the surest first. */
  enum Basis {
    DISCOUNT,
    DEFLATOR,
    /** By the trapezoidal rule. */
    SHORT_RATE,
    /** The rate of the shortest bond at the start of each step. */
    BONDS,
    /** The same on every scenario. */
    MEAN_DEFLATOR,
    /** Cash earns nothing. */
    NONE
  }

  /** The integral of the short rate over the step that ends at a time. */
  private interface Growth {
    double over(int time, int scenario);
  }

  static CashAccount of(ScenarioTable table) {
    double[] times = table.times();
    if (table.discount().isPresent()) {
      return inverse(Basis.DISCOUNT, table.discount().get());
    } else if (table.deflator().isPresent() && !hasRiskPrices(table)) {
      return inverse(Basis.DEFLATOR, table.deflator().get());
    } else if (table.shortRate().isPresent()) {
      double[][] rates = table.shortRate().get();
      return summed(
          Basis.SHORT_RATE,
          table,
          (t, n) -> (rates[t - 1][n] + rates[t][n]) / 2 * (times[t] - times[t - 1]));
    } else if (table.curves() == times.length) {
      ScenarioTable.Bond bond = table.bonds().get(0);
      return summed(
          Basis.BONDS,
          table,
          (t, n) ->
              -FastMath.log(bond.prices()[t - 1][n]) / bond.term() * (times[t] - times[t - 1]));
    } else if (table.deflator().isPresent()) {
      double[] means = Arrays.stream(table.deflator().get()).mapToDouble(StatUtils::mean).toArray();
      return summed(Basis.MEAN_DEFLATOR, table, (t, n) -> FastMath.log(means[t - 1] / means[t]));
    }
    return summed(Basis.NONE, table, (t, n) -> 0);
  }

  /** Whether the deflator moves too much in the first step to be 1 over a cash account. */
  static boolean hasRiskPrices(ScenarioTable table) {
    double step = table.times()[1];
    double most = HIGHEST_VOLATILITY * Math.sqrt(step) * Math.max(1, step);
    return table
        .deflator()
        .map(series -> Arrays.stream(series[1]).map(FastMath::log).toArray())
        .filter(logs -> StatUtils.variance(logs) > most * most)
        .isPresent();
  }

  /** The mean over the scenarios of 1 over what cash has grown to. */
  double meanDiscount(int time) {
    return StatUtils.mean(Arrays.stream(integrals[time]).map(x -> FastMath.exp(-x)).toArray());
  }

  private static CashAccount inverse(Basis basis, double[][] discounts) {
    return new CashAccount(
        basis,
        Arrays.stream(discounts)
            .map(
                row ->
                    IntStream.range(0, row.length)
                        .mapToDouble(n -> FastMath.log(discounts[0][n] / row[n]))
                        .toArray())
            .toArray(double[][]::new));
  }

  private static CashAccount summed(Basis basis, ScenarioTable table, Growth growth) {
    double[][] integrals = new double[table.times().length][table.count()];
    for (int t = 1; t < integrals.length; t++) {
      for (int n = 0; n < table.count(); n++) {
        integrals[t][n] = integrals[t - 1][n] + growth.over(t, n);
      }
    }
    return new CashAccount(basis, integrals);
  }
}

package dev.provisor.fund;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A shock that strikes today, just after the fund has moved to its allocation.
 *
 * @param curve shocked over unshocked price of 1 paid in 0, 1, 2... years; empty for no shock
 * @param falls in value, as shares
 */
public record Stress(List<Double> curve, Falls falls, Lapses lapses) {
  public static final Stress NONE = new Stress(List.of(), Falls.NONE, Lapses.NONE);

  /** The shares of their value that equity, property and corporate bonds lose. */
  public record Falls(double equity, double property, double corporateBonds) {
    public static final Falls NONE = new Falls(0, 0, 0);
  }

  /**
   * A change in surrenders.
   *
   * @param factor on every rate of surrender
   * @param mass the share of the reserve that leaves at once
   */
  public record Lapses(double factor, double mass) {
    public static final Lapses NONE = new Lapses(1, 0);
    private static final double LARGEST_FALL = 0.2;

    double of(double rate) {
      return Math.min(1, Math.max(factor * rate, rate - LARGEST_FALL));
    }
  }

  /**
   * A risk-neutral scenario after this shock. The short rate is shifted by the change in the
   * forward rate, which fits any model to the shocked curve and keeps discounted prices
   * martingales.
   */
  public List<Markets> on(List<Markets> scenario) {
    if (curve.isEmpty() && falls.equity == 0 && falls.property == 0) {
      return scenario;
    }
    return IntStream.range(0, scenario.size())
        .mapToObj(year -> year == 0 ? scenario.get(0) : on(scenario.get(year), year))
        .toList();
  }

  private Markets on(Markets markets, int year) {
    double now = ratio(year);
    Yields yields = markets.yields();
    double equity = (1 - falls.equity) / now;
    return new Markets(
        markets.deflator() * now,
        new Yields(yields.term(), years -> yields.price(years) * ratio(year + years) / now),
        MathArrays.scale(equity, markets.prices()),
        MathArrays.scale(equity, markets.peaks()),
        markets.property() * (1 - falls.property) / now);
  }

  private double ratio(int years) {
    return curve.isEmpty() ? 1 : curve.get(years);
  }
}

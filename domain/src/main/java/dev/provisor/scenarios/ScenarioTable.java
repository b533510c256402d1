package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.rates.Quote;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * The figures of a scenario file. Each series is indexed by time, then by scenario, and all but the
 * short rate are above 0. The scenarios are equally likely.
 *
 * @param times rising, in years, from 0 for today
 * @param count the number of scenarios
 * @param discount 1 over what cash has grown to
 * @param shortRate continuously compounded
 * @param bonds all known at the same times, which may end before the others do
 */
public record ScenarioTable(
    double[] times,
    int count,
    List<Prices> assets,
    Optional<double[][]> deflator,
    Optional<double[][]> discount,
    Optional<double[][]> shortRate,
    Optional<double[][]> priceIndex,
    List<Bond> bonds) {
  /** Fewer give neither a volatility nor an error that means anything. */
  private static final int FEWEST = 10;

  /** Two figures that differ by less than this share are the same figure, rounded. */
  private static final double ROUNDING = 1e-6;

  /** A zero-coupon price that implies more is surely a rate that was taken for a price. */
  private static final double HIGHEST_RATE = 0.25;

  /** The prices of an asset. */
  public record Prices(String name, double[][] values) {}

  /** The price at each time of 1 paid {@code term} years later. */
  public record Bond(double term, double[][] prices) {
    /** From zero-coupon rates that are compounded once a year. */
    public static Bond ofRates(double term, double[][] rates) {
      return new Bond(
          term,
          Arrays.stream(rates)
              .map(row -> Arrays.stream(row).map(rate -> FastMath.pow(1 + rate, -term)).toArray())
              .toArray(double[][]::new));
    }

    /** Today's zero-coupon rate, compounded once a year. */
    double rate() {
      return FastMath.pow(prices[0][0], -1 / term) - 1;
    }
  }

  public ScenarioTable {
    Require.that(count >= FEWEST, "", message("scenarios.fileTooFew", count, FEWEST));
    Require.that(times[0] == 0, "", message("scenarios.fileNoToday", times[0]));
    double last = times[times.length - 1];
    Require.that(
        last > 0 && last <= Quote.LONGEST, "", message("scenarios.fileSpan", last, Quote.LONGEST));
    assets.forEach(asset -> requireOneStart(asset.values, asset.name));
    deflator.ifPresent(series -> requireStartAtOne(series, "deflator"));
    discount.ifPresent(series -> requireStartAtOne(series, "discount"));
    shortRate.ifPresent(series -> Require.rate(series[0][0], "shortRate"));
    priceIndex.ifPresent(series -> requireOneStart(series, "priceIndex"));
    bonds = bonds.stream().sorted(Comparator.comparingDouble(Bond::term)).toList();
    Require.distinct(bonds.stream().map(bond -> RowLayout.bondName(bond.term)).toList(), "");
    for (Bond bond : bonds) {
      String name = RowLayout.bondName(bond.term);
      Require.between(bond.term, 0.001, Quote.LONGEST, name);
      requireOneStart(bond.prices, name);
      Require.that(
          Math.abs(bond.rate()) <= HIGHEST_RATE,
          "",
          message("scenarios.fileOddBond", bond.term, bond.prices[0][0], bond.rate()));
    }
  }

  /** The last time. */
  public double horizon() {
    return times[times.length - 1];
  }

  /** How many of the times, from today on, have a curve. */
  int curves() {
    return bonds.isEmpty() ? 0 : bonds.get(0).prices.length;
  }

  private static void requireStartAtOne(double[][] series, String name) {
    requireOneStart(series, name);
    Require.that(
        Math.abs(series[0][0] - 1) <= ROUNDING,
        name,
        message("scenarios.fileStartNotOne", series[0][0]));
  }

  private static void requireOneStart(double[][] series, String name) {
    for (double start : series[0]) {
      if (Math.abs(start / series[0][0] - 1) > ROUNDING) {
        throw new BadInput(name, message("scenarios.fileStartsDiffer", series[0][0], start));
      }
    }
  }
}

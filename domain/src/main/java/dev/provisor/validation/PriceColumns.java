package dev.provisor.validation;

import dev.provisor.rates.TermStructure;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Where prices stand in the rows of a scenario, and what they are worth today.
 *
 * @param times of the rows, rising from 0
 * @param bonds the column of each zero-coupon price, by term
 * @param curves how many rows, from today's on, hold those prices
 */
public record PriceColumns(
    double[] times,
    int deflator,
    NavigableMap<Double, Integer> bonds,
    int curves,
    List<Index> assets,
    TermStructure today) {
  /** Times that differ by less, under half a day, are the same time, rounded. */
  private static final double SAME_TIME = 1e-3;

  /** An asset, whose price leaves out the dividends that it has paid. */
  public record Index(String name, int column, double initial, double dividendYield) {
    /** Today's value of the asset at a later time. */
    double value(double time) {
      return initial * FastMath.exp(-dividendYield * time);
    }
  }

  /** The position of a time among some, if it is one of them. */
  static OptionalInt row(double[] times, double time) {
    int found = Arrays.binarySearch(times, time - SAME_TIME);
    int row = found >= 0 ? found : -found - 1;
    return row < times.length && times[row] <= time + SAME_TIME
        ? OptionalInt.of(row)
        : OptionalInt.empty();
  }

  boolean hasCurveAt(double time) {
    return !bonds.isEmpty() && row(times, time).orElse(curves) < curves;
  }

  /** The whole years that have a row. */
  int[] years() {
    return IntStream.rangeClosed(1, (int) (times[times.length - 1] + SAME_TIME))
        .filter(year -> row(times, year).isPresent())
        .toArray();
  }
}

package dev.provisor.validation;

import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Where prices stand in the rows of a scenario, and what they are worth today. It serves one
 * thread.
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

  public PriceColumns {
    today = new Remembered(today, new HashMap<>());
  }

  /** Some models solve an equation for each of today's prices. */
  private record Remembered(TermStructure curve, Map<Double, Double> logs)
      implements TermStructure {
    @Override
    public double logDiscount(double maturity) {
      return logs.computeIfAbsent(maturity, curve::logDiscount);
    }

    @Override
    public double forward(double maturity) {
      return curve.forward(maturity);
    }
  }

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

  /** The price of a bond on a row. Forward rates are constant between the terms of the columns. */
  private static ToDoubleFunction<double[]> bond(NavigableMap<Double, Integer> bonds, double term) {
    Map.Entry<Double, Integer> longer =
        Objects.requireNonNull(bonds.ceilingEntry(term - SAME_TIME));
    int end = longer.getValue();
    if (longer.getKey() <= term + SAME_TIME) {
      return row -> row[end];
    }
    Map.Entry<Double, Integer> shorter = bonds.lowerEntry(term);
    if (shorter == null) {
      double share = term / longer.getKey();
      return row -> FastMath.pow(row[end], share);
    }
    int start = shorter.getValue();
    double share = (term - shorter.getKey()) / (longer.getKey() - shorter.getKey());
    return row -> row[start] * FastMath.pow(row[end] / row[start], share);
  }

  /** The value of paying a fixed rate on a swap, from the row at its start. */
  public static ToDoubleFunction<double[]> payerSwap(
      NavigableMap<Double, Integer> bonds, Swap swap, double strike) {
    List<ToDoubleFunction<double[]>> dates =
        IntStream.rangeClosed(1, swap.payments())
            .mapToObj(i -> bond(bonds, i * swap.period()))
            .toList();
    return row -> {
      double value = 1 - dates.get(dates.size() - 1).applyAsDouble(row);
      for (ToDoubleFunction<double[]> date : dates) {
        value -= strike * swap.period() * date.applyAsDouble(row);
      }
      return value;
    };
  }

  /** Whether a row holds the curve that a swap needs at its start. */
  boolean canPrice(Swap swap) {
    return hasCurveAt(swap.start()) && swap.end() - swap.start() <= bonds.lastKey() + SAME_TIME;
  }

  /** The whole years that have a row. */
  int[] years() {
    return IntStream.rangeClosed(1, (int) (times[times.length - 1] + SAME_TIME))
        .filter(year -> row(times, year).isPresent())
        .toArray();
  }
}

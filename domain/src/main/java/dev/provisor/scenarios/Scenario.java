package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.market.LogPath;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;

/**
 * One path of an economy: a row of figures at each of some times, in years from today, and the way
 * that prices took between them. Between two rows, the figures of the rows are interpolated
 * log-linearly.
 */
public final class Scenario {
  /**
   * Where the figures stand in a row.
   *
   * @param deflator the state-price deflator, which a real-world scenario may lack
   * @param terms rising
   * @param bonds the zero-coupon price at each of the terms
   */
  public record Columns(
      OptionalInt deflator,
      OptionalInt priceIndex,
      OptionalInt spread,
      double[] terms,
      int[] bonds) {}

  private final double[] times;
  private final double[][] rows;
  private final double[] rateIntegrals;
  private final Columns columns;
  private final List<LogPath> excessReturns;
  private final Supplier<LogPath> rateShocks;

  /** A view of arrays and paths that the source fills anew for each scenario. */
  Scenario(
      double[] times,
      double[][] rows,
      double[] rateIntegrals,
      Columns columns,
      List<LogPath> excessReturns,
      Supplier<LogPath> rateShocks) {
    this.times = times;
    this.rows = rows;
    this.rateIntegrals = rateIntegrals;
    this.columns = columns;
    this.excessReturns = excessReturns;
    this.rateShocks = rateShocks;
  }

  /** The integral of the short rate from today: the logarithm of what cash has grown to. */
  public double rateIntegral(double time) {
    int row = before(times, time);
    return between(rateIntegrals[row], rateIntegrals[row + 1], share(times, row, time));
  }

  /** Writes it at each knot of a path. */
  void rateIntegrals(LogPath path, double[] out) {
    int row = before(times, path.time(0));
    for (int knot = 0; knot <= path.last(); knot++) {
      double time = path.time(knot);
      while (row < times.length - 2 && times[row + 1] <= time) {
        row++;
      }
      out[knot] = between(rateIntegrals[row], rateIntegrals[row + 1], share(times, row, time));
    }
  }

  /** 1 over what cash has grown to. */
  public double discount(double time) {
    return FastMath.exp(-rateIntegral(time));
  }

  /** A real-world scenario, or one from a file, may have none. */
  public boolean hasDeflator() {
    return columns.deflator().isPresent();
  }

  /**
   * What turns a payment into its value today, in the mean. In a risk-neutral set, the discount.
   */
  public double deflator(double time) {
    if (columns.deflator().isEmpty()) {
      throw new BadInput("", message("scenarios.noDeflator"));
    }
    return value(columns.deflator().getAsInt(), time);
  }

  /** Whether prices move at all. */
  public boolean hasInflation() {
    return columns.priceIndex().isPresent();
  }

  /** The level of consumer prices over today's; 1 throughout if there is no inflation. */
  public double priceIndex(double time) {
    return columns.priceIndex().isEmpty()
        ? 1
        : value(columns.priceIndex().getAsInt(), time) / rows[0][columns.priceIndex().getAsInt()];
  }

  /**
   * The price at a time of 1 paid {@code term} years later. Forward rates are constant between the
   * terms of the rows, and beyond the last.
   */
  public double zeroCoupon(double time, double term) {
    double[] terms = columns.terms();
    int found = Arrays.binarySearch(terms, term);
    if (found >= 0) {
      return value(columns.bonds()[found], time);
    } else if (term < terms[0] || terms.length == 1) {
      return FastMath.pow(value(columns.bonds()[0], time), term / terms[0]);
    }
    int shorter = before(terms, term);
    return geometric(
        value(columns.bonds()[shorter], time),
        value(columns.bonds()[shorter + 1], time),
        share(terms, shorter, term));
  }

  /** The credit spread, continuously compounded and linear between rows; 0 if there is none. */
  public double spread(double time) {
    if (columns.spread().isEmpty()) {
      return 0;
    }
    int column = columns.spread().getAsInt();
    int row = before(times, time);
    return between(rows[row][column], rows[row + 1][column], share(times, row, time));
  }

  /** An asset's price at a year end over today's, without its dividends. */
  public double priceRatio(int asset, int year) {
    LogPath path = excessReturn(asset);
    return FastMath.exp(rateIntegral(year) + path.value(path.knotAt(year, 0, 0)));
  }

  /** ln(price / today's price) of an asset, less the integral of the short rate. */
  LogPath excessReturn(int asset) {
    return excessReturns.get(asset);
  }

  /** W(t) - t / 2, where W is the Brownian motion that drives the rates. */
  LogPath rateShocks() {
    return rateShocks.get();
  }

  /** Today's, then one for each step. */
  double[][] rows() {
    return rows;
  }

  private double value(int column, double time) {
    int row = before(times, time);
    return geometric(rows[row][column], rows[row + 1][column], share(times, row, time));
  }

  /** The start of the interval that holds a point, or of the nearest interval. */
  private static int before(double[] grid, double point) {
    int found = Arrays.binarySearch(grid, point);
    return Math.max(0, Math.min(grid.length - 2, found >= 0 ? found : -found - 2));
  }

  private static double share(double[] grid, int start, double point) {
    return (point - grid[start]) / (grid[start + 1] - grid[start]);
  }

  private static double between(double from, double to, double share) {
    return (1 - share) * from + share * to;
  }

  private static double geometric(double from, double to, double share) {
    return share == 0 ? from : share == 1 ? to : from * FastMath.pow(to / from, share);
  }
}

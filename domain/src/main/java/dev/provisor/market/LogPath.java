package dev.provisor.market;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The logarithm of a price along one scenario, from 0 today. It is known at some knots, and is a
 * Brownian bridge from each to the next. A jump is two knots at the same time.
 */
public final class LogPath {
  /** Times closer than this, in years, differ by rounding alone. */
  public static final double SAME_TIME = 1e-9;

  private double[] times = new double[16];
  private double[] values = new double[16];
  private double[] variances = new double[16];
  private int last;

  /** Goes back to the single knot of today. */
  public void restart() {
    last = 0;
  }

  /** Adds a knot, reached by a diffusion whose move had this variance. */
  public void diffuse(double time, double move, double variance) {
    insert(last + 1, time, values[last] + move, variances[last] + variance);
  }

  public void jump(double size) {
    diffuse(times[last], size, 0);
  }

  /** The position of the last knot; that of today is 0. */
  public int last() {
    return last;
  }

  public double time(int knot) {
    return times[knot];
  }

  public double value(int knot) {
    return values[knot];
  }

  /** The variance of the diffusion from today to a knot. */
  public double variance(int knot) {
    return variances[knot];
  }

  /**
   * Gives the knot at a time, first drawing it from the bridge if there is none. Later knots then
   * move up by one.
   *
   * @param from a knot that is no later
   */
  public int knotAt(double time, int from, double normal) {
    int knot = from;
    while (knot < last && times[knot + 1] <= time + SAME_TIME) {
      knot++;
    }
    if (time - times[knot] <= SAME_TIME) {
      return knot;
    }
    double share = (time - times[knot]) / (times[knot + 1] - times[knot]);
    double variance = variances[knot + 1] - variances[knot];
    double move = bridge(values[knot + 1] - values[knot], variance, share, normal);
    insert(knot + 1, time, values[knot] + move, variances[knot] + share * variance);
    return knot + 1;
  }

  /**
   * Copies the path from a knot on, as it is seen at some rising times: knot i of the copy is at
   * {@code looks[i - 1]}. It takes normal i for it.
   */
  public void sample(int from, double[] looks, IntToDoubleFunction normals, LogPath copy) {
    copy.startAt(this, from);
    int next = from + 1;
    double time = times[from];
    double value = values[from];
    double variance = variances[from];
    for (double look : looks) {
      for (; next <= last && times[next] <= look + SAME_TIME; next++) {
        time = times[next];
        value = values[next];
        variance = variances[next];
      }

      if (look - time > SAME_TIME) {
        double share = (look - time) / (times[next] - time);
        double ahead = Math.max(0, variances[next] - variance);
        value += bridge(values[next] - value, ahead, share, normals.applyAsDouble(copy.last + 1));
        variance += share * ahead;
        time = look;
      }
      copy.insert(copy.last + 1, look, value, variance);
    }
  }

  /** Copies the knots from one to another, both included. */
  public void copy(int from, int to, LogPath copy) {
    copy.startAt(this, from);
    for (int knot = from + 1; knot <= to; knot++) {
      copy.insert(knot - from, times[knot], values[knot], variances[knot]);
    }
  }

  /**
   * The move of a Brownian bridge over a share s of its time: s move + sqrt(s (1 - s) variance) z.
   *
   * @param move over the whole time
   * @param variance of the free motion over the whole time
   */
  public static double bridge(double move, double variance, double share, double normal) {
    return share * move + Math.sqrt(Math.max(0, share * (1 - share) * variance)) * normal;
  }

  private void startAt(LogPath other, int knot) {
    last = 0;
    times[0] = other.times[knot];
    values[0] = other.values[knot];
    variances[0] = other.variances[knot];
  }

  private void insert(int knot, double time, double value, double variance) {
    if (++last == times.length) {
      times = Arrays.copyOf(times, 2 * last);
      values = Arrays.copyOf(values, 2 * last);
      variances = Arrays.copyOf(variances, 2 * last);
    }
    if (knot < last) {
      System.arraycopy(times, knot, times, knot + 1, last - knot);
      System.arraycopy(values, knot, values, knot + 1, last - knot);
      System.arraycopy(variances, knot, variances, knot + 1, last - knot);
    }
    times[knot] = time;
    values[knot] = value;
    variances[knot] = variance;
  }
}

package dev.provisor.scenarios;

import dev.provisor.rates.RatePath;
import org.apache.commons.math3.util.FastMath;

/**
 * A path of rates, moved by amounts that are the same in every scenario. Whatever reads the rates,
 * such as an asset that earns them or the price of a risky bond, follows.
 */
final class ShiftedPath implements RatePath {
  /** What is added at each step. */
  interface Shift {
    double rate(int step);

    double logDeflator(int step);

    double logZeroCoupon(int step, double term);
  }

  private final RatePath path;
  private final Shift shift;
  private int step;

  ShiftedPath(RatePath path, Shift shift) {
    this.path = path;
    this.shift = shift;
  }

  @Override
  public int draws() {
    return path.draws();
  }

  @Override
  public void restart() {
    path.restart();
    step = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    path.advance(normals, from);
    step++;
  }

  @Override
  public double rate() {
    return path.rate() + shift.rate(step);
  }

  @Override
  public double integral() {
    return path.integral() - shift.logDeflator(step);
  }

  @Override
  public double zeroCoupon(double term) {
    return path.zeroCoupon(term) * FastMath.exp(shift.logZeroCoupon(step, term));
  }
}

package dev.provisor.market;

import dev.provisor.random.Kernel;
import dev.provisor.rates.Decay;
import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/**
 * Steps Heston's variance v by Andersen's quadratic-exponential (QE) scheme. The next v matches the
 * first two moments of its exact law, and is never negative. A step also gives the part of the log
 * return that the variance explains, with its martingale correction: A v - ln E[exp(A v)].
 */
public final class HestonVariance {
  /** A step lasts a week at most. */
  private static final int STEPS_A_YEAR = 52;

  /** Above this ratio of its variance to its squared mean, the next variance may be zero. */
  private static final double SWITCH = 1.5;

  private final double kept;
  private final double gained;
  private final double spread;

  /** Andersen's A. */
  private final double leverage;

  /** The ratio passes the switch under this variance. */
  private final double switchVariance;

  private final float[] constants = Kernel.block();
  private final float[] squares = Kernel.block();
  private double value;

  /** For steps of some length, in years. */
  public HestonVariance(Heston model, double length) {
    Decay decay = new Decay(model.speed());
    kept = decay.left(length);
    gained = model.meanVariance() * model.speed() * decay.integral(length);
    spread = model.xi() * model.xi() * decay.integral(length);
    double rho = model.correlation();
    leverage = rho * (1 + model.speed() * length / 2) / model.xi() - rho * rho * length / 4;
    double discriminant = spread * (spread - 2 * SWITCH * gained);
    switchVariance =
        discriminant > 0 ? ((spread + Math.sqrt(discriminant)) / (2 * SWITCH) - gained) / kept : 0;
    value = model.variance();
  }

  /** Returns the number of steps that a time takes. */
  public static int steps(double time) {
    return (int) Math.ceil(time * STEPS_A_YEAR - LogPath.SAME_TIME);
  }

  double value() {
    return value;
  }

  void set(double variance) {
    value = variance;
  }

  /** Takes a step on a standard normal, and returns the log return that it explains. */
  double advance(double shock) {
    double mean = gained + kept * value;
    if (mean < Double.MIN_NORMAL) {
      value = 0;
      return 0;
    }
    double ratio = spread * (kept * value + gained / 2) / mean / mean;
    if (ratio <= SWITCH) {
      // v = a (b + z)^2
      double inverse = 2 / ratio;
      double b2 = inverse - 1 + Math.sqrt(inverse * (inverse - 1));
      double a = mean / (1 + b2);
      double b = Math.sqrt(b2);
      value = a * (b + shock) * (b + shock);
      double load = leverage * a;
      return load * (shock * (2 * b + shock) - 2 * load * b2 / (1 - 2 * load))
          + FastMath.log1p(-2 * load) / 2;
    }
    // Zero, or else exponential.
    double positive = 2 / (ratio + 1);
    double rate = positive / mean;
    double tail = Math.max(Double.MIN_NORMAL, Gaussian.cdf(-shock));
    value = tail >= positive ? 0 : FastMath.log(positive / tail) / rate;
    return leverage * value - FastMath.log1p(positive * leverage / (rate - leverage));
  }

  /**
   * The same on a block of paths. The quadratic form is v = c + 2 sqrt(a c) z + a z^2, in loops
   * that are short enough for the compiler to vectorise. The few paths past the switch are then
   * redone.
   */
  public void advance(float[] before, float[] shocks, float[] after, float[] explained) {
    matchMoments(before);
    scatter(shocks, after, explained);
    correct(explained);
    for (int i = 0; switchVariance > 0 && i < Kernel.LANES; i++) {
      if (before[i] < switchVariance) {
        value = before[i];
        explained[i] = (float) advance(shocks[i]);
        after[i] = (float) value;
      }
    }
  }

  /** For a mean m and a variance s^2, c = sqrt(m^2 - s^2 / 2) and a = m - c. */
  private void matchMoments(float[] before) {
    float carry = (float) kept;
    float gain = (float) gained;
    float slope = (float) (spread * kept / 2);
    float least = (float) (spread * gained / 4);
    for (int i = 0; i < Kernel.LANES; i++) {
      float mean = gain + carry * before[i];
      float half = least + slope * before[i];
      constants[i] = (float) Math.sqrt(Math.abs(mean * mean - half));
      squares[i] = half / (mean + constants[i] + Float.MIN_NORMAL);
    }
  }

  private void scatter(float[] shocks, float[] after, float[] noise) {
    for (int i = 0; i < Kernel.LANES; i++) {
      float z = shocks[i];
      noise[i] = z * (2 * (float) Math.sqrt(squares[i] * constants[i]) + squares[i] * z);
      after[i] = Math.abs(constants[i] + noise[i]);
    }
  }

  /** The load A a is at most 0.05, where the series gives ln(1 - 2 load) / 2 within 1e-7. */
  private void correct(float[] noise) {
    float factor = (float) leverage;
    for (int i = 0; i < Kernel.LANES; i++) {
      float load = factor * squares[i];
      noise[i] = factor * (noise[i] - 2 * load * constants[i] / (1 - 2 * load));
    }
    for (int i = 0; i < Kernel.LANES; i++) {
      float load = factor * squares[i];
      noise[i] -= load * (1 + load * (1 + load * (4f / 3 + load * (2 + load * 3.2f))));
    }
  }
}

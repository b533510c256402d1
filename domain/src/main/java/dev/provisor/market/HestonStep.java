package dev.provisor.market;

import dev.provisor.rates.Decay;
import dev.provisor.stats.Gaussian;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Andersen's quadratic-exponential (QE) scheme with its martingale correction, on substeps of a
 * week at most. The next variance matches the first two moments of its exact law, and is never
 * negative. The price's shocks over the substeps add up to the step's, which other risks may depend
 * on.
 */
final class HestonStep implements AssetModel.Step {
  private static final int SUBSTEPS_A_YEAR = 52;

  /** Above this ratio of its variance to its squared mean, the next variance may be zero. */
  private static final double SWITCH = 1.5;

  private final Heston model;
  private final double length;
  private final double kept;
  private final double gained;
  private final double spread;

  /** The log price takes this much of the next variance: Andersen's A. */
  private final double leverage;

  private final double[] moves;
  private final double[] variances;
  private double variance;

  HestonStep(Heston model, double stepLength) {
    this.model = model;
    int substeps = (int) Math.ceil(stepLength * SUBSTEPS_A_YEAR - LogPath.SAME_TIME);
    length = stepLength / substeps;
    Decay decay = new Decay(model.speed());
    kept = decay.left(length);
    gained = model.meanVariance() * model.speed() * decay.integral(length);
    spread = model.xi() * model.xi() * decay.integral(length);
    double rho = model.correlation();
    leverage = rho * (1 + model.speed() * length / 2) / model.xi() - rho * rho * length / 4;
    moves = new double[substeps];
    variances = new double[substeps];
    variance = model.variance();
  }

  @Override
  public int draws() {
    return 2 * moves.length;
  }

  @Override
  public void restart() {
    variance = model.variance();
  }

  @Override
  public double logReturn(double[] normals, int from) {
    double rho = model.correlation();
    double rest = Math.sqrt(1 - rho * rho);
    double shocksLeft = Math.sqrt(moves.length) * normals[from];
    double total = 0;
    for (int i = 0; i < moves.length; i++) {
      int left = moves.length - i;
      double shock =
          left == 1
              ? shocksLeft
              : LogPath.bridge(shocksLeft, left, 1.0 / left, normals[from + 2 * i + 2]);
      shocksLeft -= shock;
      double other = normals[from + 2 * i + 1];
      double before = variance;
      double leveraged = advanceVariance(rho * shock + rest * other);
      variances[i] = (before + variance) * length / 2;
      double deviation = rest * Math.sqrt(variances[i]);
      moves[i] = leveraged + deviation * (rest * shock - rho * other - deviation / 2);
      total += moves[i];
    }
    return total;
  }

  @Override
  public void trace(LogPath path, double drift, Supplier<UniformRandomProvider> random) {
    double start = path.time(path.last());
    for (int i = 0; i < moves.length; i++) {
      path.diffuse(start + (i + 1) * length, moves[i] + drift / moves.length, variances[i]);
    }
  }

  /** Draws the next variance v, and gives A v - ln E[exp(A v)]. */
  private double advanceVariance(double shock) {
    double mean = gained + kept * variance;
    if (mean < Double.MIN_NORMAL) {
      variance = 0;
      return 0;
    }
    double ratio = spread * (kept * variance + gained / 2) / mean / mean;
    if (ratio <= SWITCH) {
      // v = a (b + z)^2
      double inverse = 2 / ratio;
      double b2 = inverse - 1 + Math.sqrt(inverse * (inverse - 1));
      double a = mean / (1 + b2);
      double b = Math.sqrt(b2);
      variance = a * (b + shock) * (b + shock);
      double load = leverage * a;
      return load * (shock * (2 * b + shock) - 2 * load * b2 / (1 - 2 * load))
          + FastMath.log1p(-2 * load) / 2;
    }
    // Zero, or else exponential.
    double positive = 2 / (ratio + 1);
    double rate = positive / mean;
    double tail = Math.max(Double.MIN_NORMAL, Gaussian.cdf(-shock));
    variance = tail >= positive ? 0 : FastMath.log(positive / tail) / rate;
    return leverage * variance - FastMath.log1p(positive * leverage / (rate - leverage));
  }
}

package dev.provisor.rates;

import dev.provisor.stats.GammaLaw;
import dev.provisor.stats.Gaussian;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * The exact transition of a CIR process, a scaled non-central chi-square. The integral over a step
 * has no simple law: it is lognormal, with the mean and variance of a Gaussian bridge between the
 * two ends. Its expected value is exact.
 */
final class CirPath implements RatePath {
  private final Cir model;
  private final double length;
  private final double kept;
  private final double gained;
  private final double scale;
  private final double freedom;
  private final GammaLaw central;
  private final double endWeight;
  private final double floor;
  private final double bridgeVariance;
  private final Map<Double, Cir.Bond> bonds = new HashMap<>();
  private double rate;
  private double integral;

  CirPath(Cir model, double length, Decay decay) {
    this.model = model;
    this.length = length;
    double variance = model.volatility() * model.volatility();
    double pull = model.speed() * model.mean();
    double load = decay.integral(length);
    kept = decay.left(length);
    gained = pull * load;
    scale = variance < 1e-30 ? 0 : variance * load / 4;
    freedom = scale == 0 ? 1 : gained / scale;
    central = new GammaLaw((freedom >= 1 ? freedom - 1 : freedom) / 2);
    endWeight = load / (1 + kept);
    floor = pull * (decay.secondIntegral(length) - endWeight * load);
    bridgeVariance =
        variance * Math.max(0, decay.integralVariance(length) - endWeight * load * load / 2);
    rate = model.initial();
  }

  @Override
  public int draws() {
    return 5;
  }

  @Override
  public void restart() {
    rate = model.initial();
    integral = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    double next = scale == 0 ? rate * kept + gained : scale * chiSquare(normals, from);
    double mean = floor + endWeight * (rate + next);
    if (mean > 1e-200) {
      double spread = FastMath.log1p(bridgeVariance / (length * mean));
      integral += mean * FastMath.exp(Math.sqrt(spread) * normals[from + 2] - spread / 2);
    }
    rate = next;
  }

  /**
   * Under one degree of freedom, the law is a Poisson mixture: the first Poisson arrival, if there
   * is one, brings two degrees and leaves the rest of the non-centrality.
   */
  private double chiSquare(double[] normals, int from) {
    double centre = rate * kept / scale;
    double sum = 2 * central.draw(normals[from + 1]);
    if (freedom < 1) {
      centre += 2 * FastMath.log(Gaussian.cdf(normals[from + 3]));
      if (centre <= 0) {
        return sum;
      }
      sum += normals[from + 4] * normals[from + 4];
    }
    double root = normals[from] + Math.sqrt(centre);
    return sum + root * root;
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public double integral() {
    return integral;
  }

  @Override
  public double zeroCoupon(double term) {
    return FastMath.exp(bonds.computeIfAbsent(term, model::bond).logPrice(rate));
  }
}

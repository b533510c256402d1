package dev.provisor.rates;

import dev.provisor.stats.GammaLaw;
import dev.provisor.stats.Gaussian;
import dev.provisor.stats.NoncentralChiSquare;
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
  private final NoncentralChiSquare law;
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
    law = new NoncentralChiSquare(freedom);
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

  /** The draw must follow the first normal, which is the one tied to other risks. */
  private double chiSquare(double[] normals, int from) {
    double centre = rate * kept / scale;
    double shock = normals[from];
    if (centre + freedom <= NoncentralChiSquare.LARGEST_MEAN) {
      return law.quantile(centre, Gaussian.cdf(shock));
    }
    // Further out, the law splits into two nearly Gaussian parts. A rotation shares the shock
    // between them as their deviations go, and leaves their normals independent.
    double share = Math.sqrt(Math.max(0, freedom - 1) / (freedom + 2 * centre));
    double rest = Math.sqrt(1 - share * share);
    double sum = 2 * central.draw(share * shock + rest * normals[from + 1]);
    if (freedom < 1) {
      // A Poisson mixture: its first arrival brings two degrees, and leaves the rest of the centre.
      centre += 2 * FastMath.log(Gaussian.cdf(normals[from + 3]));
      sum += normals[from + 4] * normals[from + 4];
    }
    double root = rest * shock - share * normals[from + 1] + Math.sqrt(Math.max(0, centre));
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

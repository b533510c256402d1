package dev.provisor.rates;

import dev.provisor.stats.GammaLaw;
import dev.provisor.stats.Gaussian;
import dev.provisor.stats.NoncentralChiSquare;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * The exact transition of a CIR process: r' = scale X, where X is non-central chi-square with 4
 * speed mean / volatility^2 degrees of freedom and non-centrality persistence r / scale.
 *
 * <p>The integral over a step has no simple law. It is drawn as lognormal, with the mean and
 * variance of a Gaussian bridge between the two ends. That mean is integralIntercept + endWeight (r
 * + r'), so the expected integral is exact.
 */
final class CirPath implements RatePath {
  private final Cir model;
  private final double length;
  private final double persistence;
  private final double rateIntercept;
  private final double scale;
  private final double degrees;
  private final GammaLaw central;
  private final NoncentralChiSquare law;
  private final double endWeight;
  private final double integralIntercept;
  private final double bridgeVariance;
  private final Map<Double, Cir.Bond> bonds = new HashMap<>();
  private double rate;
  private double integral;

  CirPath(Cir model, double length, Decay decay) {
    this.model = model;
    this.length = length;
    double variance = model.volatility() * model.volatility();
    double driftAtZero = model.speed() * model.mean();
    double decayIntegral = decay.integral(length);
    persistence = decay.left(length);
    rateIntercept = driftAtZero * decayIntegral;
    scale = variance < 1e-30 ? 0 : variance * decayIntegral / 4;
    degrees = scale == 0 ? 1 : rateIntercept / scale;
    central = new GammaLaw((degrees >= 1 ? degrees - 1 : degrees) / 2);
    law = new NoncentralChiSquare(degrees);
    endWeight = decayIntegral / (1 + persistence);
    integralIntercept = driftAtZero * (decay.secondIntegral(length) - endWeight * decayIntegral);
    bridgeVariance =
        variance
            * Math.max(
                0, decay.integralVariance(length) - endWeight * decayIntegral * decayIntegral / 2);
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
    double next =
        scale == 0 ? rate * persistence + rateIntercept : scale * chiSquare(normals, from);
    double mean = integralIntercept + endWeight * (rate + next);
    if (mean > 1e-200) {
      double logVariance = FastMath.log1p(bridgeVariance / (length * mean));
      integral += mean * FastMath.exp(Math.sqrt(logVariance) * normals[from + 2] - logVariance / 2);
    }
    rate = next;
  }

  /** Draws X so that it rises with the first normal, which other risks are correlated with. */
  private double chiSquare(double[] normals, int from) {
    double noncentrality = rate * persistence / scale;
    double shock = normals[from];
    if (noncentrality + degrees <= NoncentralChiSquare.LARGEST_MEAN) {
      return law.quantile(noncentrality, Gaussian.cdf(shock));
    }
    // For a large mean, X = a central chi-square + (z + sqrt(noncentrality))^2, and both terms are
    // nearly Gaussian. A rotation of two normals splits the shock between the terms in proportion
    // to their standard deviations, and keeps them independent.
    double weight = Math.sqrt(Math.max(0, degrees - 1) / (degrees + 2 * noncentrality));
    double complement = Math.sqrt(1 - weight * weight);
    double sum = 2 * central.draw(weight * shock + complement * normals[from + 1]);
    if (degrees < 1) {
      // Under one degree, X is a Poisson mixture. The first arrival adds two degrees of freedom,
      // and its waiting time comes off the non-centrality.
      noncentrality += 2 * FastMath.log(Gaussian.cdf(normals[from + 3]));
      sum += normals[from + 4] * normals[from + 4];
    }
    double root =
        complement * shock - weight * normals[from + 1] + Math.sqrt(Math.max(0, noncentrality));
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

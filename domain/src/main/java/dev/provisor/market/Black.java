package dev.provisor.market;

import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/**
 * The Black-Scholes formula, on a lognormal price at expiry. Values are paid at expiry: multiply
 * them by the discount factor.
 *
 * @param forward the expected price
 * @param variance that of its logarithm: volatility^2 x expiry. Zero gives the intrinsic value
 */
public record Black(double forward, double variance) {
  public double call(double strike) {
    return value(strike, 1);
  }

  public double put(double strike) {
    return value(strike, -1);
  }

  /** P(S &lt; level) = N(-d2). The variance must be positive. */
  public double probabilityUnder(double level) {
    return Gaussian.cdf(Math.sqrt(variance) - d1(level));
  }

  /** E[S, where S &lt; level] = forward N(-d1). The variance must be positive. */
  public double partialMeanUnder(double level) {
    return forward * Gaussian.cdf(-d1(level));
  }

  private double value(double strike, int sign) {
    if (variance <= 0 || strike <= 0 || forward <= 0) {
      return Math.max(0, sign * (forward - strike));
    }
    double d1 = d1(strike);
    double d2 = d1 - Math.sqrt(variance);
    return sign * (forward * Gaussian.cdf(sign * d1) - strike * Gaussian.cdf(sign * d2));
  }

  private double d1(double strike) {
    return FastMath.log(forward / strike) / Math.sqrt(variance) + Math.sqrt(variance) / 2;
  }
}

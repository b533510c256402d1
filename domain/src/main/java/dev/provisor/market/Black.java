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

  private double value(double strike, int sign) {
    if (variance <= 0 || strike <= 0 || forward <= 0) {
      return Math.max(0, sign * (forward - strike));
    }
    double deviation = Math.sqrt(variance);
    double d1 = FastMath.log(forward / strike) / deviation + deviation / 2;
    return sign
        * (forward * Gaussian.cdf(sign * d1) - strike * Gaussian.cdf(sign * (d1 - deviation)));
  }
}

package dev.provisor.market;

import dev.provisor.stats.Gaussian;

/**
 * Bachelier's formula, on a rate or a price that is normal at expiry. Values are paid at expiry.
 *
 * @param forward its mean
 * @param variance volatility^2 x expiry. Zero gives the intrinsic value
 */
public record Bachelier(double forward, double variance) {
  /**
   * Returns s (d N(d) + n(d)), where s is the standard deviation and d = (forward - strike) / s.
   */
  public double call(double strike) {
    if (variance <= 0) {
      return Math.max(0, forward - strike);
    }
    double deviation = Math.sqrt(variance);
    double d = (forward - strike) / deviation;
    return deviation * (d * Gaussian.cdf(d) + Gaussian.density(d));
  }
}

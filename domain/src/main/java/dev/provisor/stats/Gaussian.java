package dev.provisor.stats;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The standard normal law, in double precision. */
public final class Gaussian {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Gaussian() {}

  public static double density(double x) {
    return FastMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Keeps its relative precision far into the lower tail. */
  public static double cdf(double x) {
    return Erf.erfc(-x / ROOT_TWO) / 2;
  }

  /** exp(exponent) cdf(x), where the first may overflow as the second underflows. */
  public static double scaledCdf(double exponent, double x) {
    if (x > -30) {
      return FastMath.exp(exponent + FastMath.log(cdf(x)));
    }
    double inverse = 1 / (x * x);
    return FastMath.exp(exponent - x * x / 2)
        * (1 - inverse * (1 - 3 * inverse))
        / (-x * Math.sqrt(2 * Math.PI));
  }

  public static double quantile(double probability) {
    return ROOT_TWO * Erf.erfInv(2 * probability - 1);
  }

  /** The standard deviations each side of an interval: 1.96 for 0.95. */
  public static double width(double confidence) {
    return quantile((1 + confidence) / 2);
  }
}

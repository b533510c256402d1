package dev.provisor.formulas;

import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/** Gaussian integrals that the formulas share. */
final class Tails {
  private Tails() {}

  /** exp(exponent) Phi(x), where the first may overflow as the second underflows. */
  static double weighted(double exponent, double x) {
    if (x > -30) {
      return FastMath.exp(exponent + FastMath.log(Gaussian.cdf(x)));
    }
    double inverse = 1 / (x * x);
    return FastMath.exp(exponent - x * x / 2)
        * (1 - inverse * (1 - 3 * inverse))
        / (-x * Math.sqrt(2 * Math.PI));
  }
}

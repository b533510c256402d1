package dev.provisor.gaussian;

import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/**
 * The last six months of a year whose closing price is known. A gap is a distance to the barrier on
 * the impaired side, in the variable that moves as a Gaussian.
 *
 * @param midGap the mean of the gap at mid-year, given both ends of the year
 * @param crossingRate k such that a path from gap a to gap b crosses with chance exp(-k a b)
 */
public record PinnedWindow(double midGap, double midDeviation, double endGap, double crossingRate) {
  /**
   * Returns the chance of staying impaired throughout: E[1 - exp(-k a b), where a > 0] over the
   * mid-year gap a. That is N(z) - exp(c^2 / 2 - c z) N(z - c), with z = midGap / midDeviation and
   * c = k b midDeviation.
   */
  public double lasting() {
    if (endGap <= 0) {
      return 0;
    }
    double z = midGap / midDeviation;
    double c = crossingRate * endGap * midDeviation;
    return Math.max(0, Gaussian.cdf(z) - Gaussian.scaledCdf(c * (c / 2 - z), z - c));
  }

  /** Returns the same chance with the mid-year gap put at its mean: a shortcut. */
  public double lastingFromMidpoint() {
    return endGap <= 0 || midGap <= 0 ? 0 : -FastMath.expm1(-crossingRate * midGap * endGap);
  }
}

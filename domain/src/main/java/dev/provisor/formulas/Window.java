package dev.provisor.formulas;

import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/**
 * The last six months of a year whose two ends are known. A gap is a distance to the threshold on
 * the impaired side, in the variable that moves as a Gaussian.
 *
 * @param midGap the mean of the gap at mid-year, given both ends
 * @param crossingRate k such that a path from gap a to gap b crosses with chance exp(-k a b)
 */
record Window(double midGap, double midDeviation, double endGap, double crossingRate) {

  /**
   * The chance of staying impaired throughout: E[1 - exp(-k a b), where a > 0] over the mid-year
   * gap a.
   */
  double lasting() {
    if (endGap <= 0) {
      return 0;
    }
    double z = midGap / midDeviation;
    double c = crossingRate * endGap * midDeviation;
    return Math.max(0, Gaussian.cdf(z) - Tails.weighted(c * (c / 2 - z), z - c));
  }

  /** The same, with the mid-year gap put at its mean. */
  double lastingFromMidpoint() {
    return endGap <= 0 || midGap <= 0 ? 0 : -FastMath.expm1(-crossingRate * midGap * endGap);
  }
}

package dev.provisor.rates;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The volatilities of a market model's forward rates. A rate that is fixed in m years loads on the
 * factors as shape(m) (sqrt(1 - d), sqrt(d) cos a, sqrt(d) sin a), with d = (1 - correlation) / 2
 * and a = pi (1 - exp(-m / 10)). They are a level, a slope and a curvature, and two rates have the
 * correlation 1 - d + d cos(a - a').
 */
public final class LmmVolatility {
  static final int FACTORS = 3;

  /** The years over which neighbouring rates come to move alike. */
  private static final double DECORRELATION_YEARS = 10;

  /** Beyond this term, the loadings no longer change. */
  private static final int LONGEST = 150;

  private final double shift;
  private final PiecewiseVolatility level;
  private final double[][] loadings = new double[LONGEST + 1][];
  private final double[] byFixing = new double[LONGEST + 1];

  /** As the keys of {@link Lmm}, with the lists in order. */
  public LmmVolatility(
      double shift,
      List<PiecewiseVolatility.Period> volatilities,
      List<Lmm.Multiple> shape,
      List<Lmm.Multiple> fixings,
      double correlation) {
    this.shift = shift;
    level = new PiecewiseVolatility(volatilities);
    double common = Math.sqrt((1 + correlation) / 2);
    double own = Math.sqrt((1 - correlation) / 2);
    for (int term = 0; term <= LONGEST; term++) {
      double angle = -Math.PI * FastMath.expm1(-term / DECORRELATION_YEARS);
      byFixing[term] = multiple(fixings, term);
      double size = multiple(shape, term);
      loadings[term] =
          new double[] {
            size * common, size * own * FastMath.cos(angle), size * own * FastMath.sin(angle)
          };
    }
  }

  double shift() {
    return shift;
  }

  /** The volatility that the loadings multiply. */
  PiecewiseVolatility level() {
    return level;
  }

  /** By factor, for the rate that is fixed so many years after the current year began. */
  double[] loadings(int term) {
    return loadings[Math.min(term, LONGEST)];
  }

  /**
   * (F + shift) / (1 + F), which turns the volatility of ln(F + shift) into that of ln(1 + F),
   * times the multiple of the year when F is fixed. A rate that a step has taken under the bound
   * stays there.
   *
   * @param discount 1 / (1 + F)
   */
  double weight(int year, double discount) {
    return byFixing[Math.min(year, LONGEST)] * Math.max(0, 1 - (1 - shift) * discount);
  }

  private static double multiple(List<Lmm.Multiple> shape, int term) {
    Lmm.Multiple before = shape.get(0);
    for (Lmm.Multiple point : shape) {
      if (point.term() > term && term > before.term()) {
        double share = (term - before.term()) / (point.term() - before.term());
        return FastMath.pow(before.multiple(), 1 - share) * FastMath.pow(point.multiple(), share);
      }
      before = point.term() <= term ? point : before;
    }
    return before.multiple();
  }
}

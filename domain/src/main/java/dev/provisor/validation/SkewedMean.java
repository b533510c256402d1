package dev.provisor.validation;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Tally;
import org.apache.commons.math3.util.FastMath;

/**
 * The mean of a figure whose law may be far from normal. Such a mean rests on rare scenarios, and a
 * sample that lacks them also shows too small an error, so Student's interval alone misses too
 * often.
 *
 * @param at the position of its sums in a tally: three powers of the figure, about its expected
 *     value, and for a price three powers of its logarithm
 * @param isPrice whether the figure is positive, and may be close to lognormal
 */
record SkewedMean(int at, double expected, boolean isPrice) {
  /** From this variance of its logarithm, a sample mostly understates a price's scatter. */
  private static final double WIDE = 0.5;

  /** Under this skewness of its logarithm, a price has no lognormal upper tail. */
  private static final double LEANS_LEFT = -1;

  /** The most by which skewness stretches an interval. */
  private static final double LONGEST = 20;

  /** The position that follows its sums. */
  int end() {
    return at + (isPrice ? 6 : 3);
  }

  void add(double figure, double[] sums, int from) {
    double gap = figure - expected;
    sums[from + at] += figure;
    sums[from + at + 1] += gap * gap;
    sums[from + at + 2] += gap * gap * gap;
    if (isPrice) {
      double log = FastMath.log(Math.max(Double.MIN_NORMAL, figure));
      sums[from + at + 3] += log;
      sums[from + at + 4] += log * log;
      sums[from + at + 5] += log * log * log;
    }
  }

  /**
   * With skewness g and n scenarios, the error grows by g / 2 sqrt(n) of itself for each standard
   * error that the true mean lies towards the long tail. So on that side, an interval of z standard
   * errors is stretched by 1 / (1 - x), where x = z g / 2 sqrt(n). For a price, whose error has a
   * floor of its own, the milder exp(x) is enough.
   */
  Estimate estimate(Tally tally, int from, double confidence) {
    int first = from + at;
    Estimate plain = tally.estimate(first, confidence);
    double value = plain.value();
    double width =
        plain.stdError() > 0
            ? (plain.high() - value) / plain.stdError()
            : Gaussian.width(confidence);
    Shape shape = Shape.of(value - expected, tally.mean(first + 1), tally.mean(first + 2));
    double lean = Math.min(1, Math.abs(shape.skewness) / Math.sqrt((double) tally.paths()));
    double near = plain.halfWidth();
    double growth = Gaussian.width(confidence) * lean / 2;
    double far = near * (isPrice ? FastMath.exp(growth) : 1 / Math.max(1 - growth, 1 / LONGEST));
    double least = isPrice ? lognormalError(tally, first + 3) : 0;
    double low = value - Math.max(width * least, shape.skewness < 0 ? far : near);
    double high = value + Math.max(width * least, shape.skewness > 0 ? far : near);
    return new Estimate(
        value, Math.max(least, plain.stdError()), isPrice ? Math.max(0, low) : low, high);
  }

  /**
   * The error of a lognormal law with the sample's logarithms, or 0 where that law does not hold.
   * The deflator of a rate that is bounded below, for one, is bounded above: the variance of its
   * logarithm comes from values near 0, which add nothing to the error.
   */
  private double lognormalError(Tally tally, int first) {
    Shape logs = Shape.of(tally.mean(first), tally.mean(first + 1), tally.mean(first + 2));
    return logs.variance < WIDE || logs.skewness < LEANS_LEFT
        ? 0
        : expected * Math.sqrt(FastMath.expm1(Math.min(100, logs.variance)) / tally.paths());
  }

  private record Shape(double variance, double skewness) {
    /** From the means of three powers. A variance that is lost in rounding has no skewness. */
    static Shape of(double mean, double square, double cube) {
      double variance = square - mean * mean;
      double third = cube - 3 * mean * variance - mean * mean * mean;
      double skewness = third / (variance * Math.sqrt(variance));
      return new Shape(
          variance, variance > 1e-8 * square && Double.isFinite(skewness) ? skewness : 0);
    }
  }
}

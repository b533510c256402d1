package dev.provisor.stats;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's law, for intervals whose variance is itself estimated. */
public final class Student {
  private Student() {}

  /** The standard errors each side of an interval. */
  public static double width(double confidence, double freedom) {
    double z = Gaussian.width(confidence);
    if (freedom < 2.5 * z * z) {
      return new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2);
    }
    // Fisher's expansion: within 1e-4 here, and a stopping rule calls it for every figure.
    double s = z * z;
    double g1 = (s + 1) / 4;
    double g2 = ((5 * s + 16) * s + 3) / 96;
    double g3 = (((3 * s + 19) * s + 17) * s - 15) / 384;
    double g4 = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
    return z * (1 + (g1 + (g2 + (g3 + g4 / freedom) / freedom) / freedom) / freedom);
  }
}

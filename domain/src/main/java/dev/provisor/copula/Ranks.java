package dev.provisor.copula;

import dev.provisor.stats.Gaussian;

/** Passes between normal and uniform draws, and keeps both away from their infinite ends. */
final class Ranks {
  private static final double EDGE = 1e-15;

  private Ranks() {}

  static double uniform(double normal) {
    return inside(Gaussian.cdf(normal));
  }

  static double normal(double uniform) {
    return Gaussian.quantile(inside(uniform));
  }

  private static double inside(double uniform) {
    return Math.max(EDGE, Math.min(1 - EDGE, uniform));
  }
}

package dev.provisor.study;

import dev.provisor.stats.Estimate;

/**
 * How far one figure is from its target precision.
 *
 * @param ratio the interval's half-width over the one allowed: 1 or less meets the target
 */
public record Gap(String name, Estimate estimate, double ratio) {
  /** The ratio of a figure whose error cannot be judged, because every path so far gave zero. */
  public static final double UNSEEN = Double.POSITIVE_INFINITY;

  public static Gap of(String name, Estimate estimate, double allowance) {
    double halfWidth = estimate.halfWidth();
    return new Gap(
        name, estimate, halfWidth == 0 ? 0 : Math.min(Double.MAX_VALUE, halfWidth / allowance));
  }
}

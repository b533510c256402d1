package dev.provisor.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** A figure to be found, strictly between two bounds. */
record BoundedParameter(String name, double start, double low, double high) {
  private static final double MARGIN = 1e-6;

  /** The start on an unbounded scale, where the search runs. */
  double freeStart() {
    return toFree(start);
  }

  double toFree(double value) {
    double share = Math.max(MARGIN, Math.min(1 - MARGIN, (value - low) / (high - low)));
    return FastMath.log(share / (1 - share));
  }

  double fromFree(double free) {
    return low + (high - low) / (1 + FastMath.exp(-free));
  }

  static double[] fromFree(List<BoundedParameter> parameters, double[] free) {
    return IntStream.range(0, free.length)
        .mapToDouble(i -> parameters.get(i).fromFree(free[i]))
        .toArray();
  }

  /** The step of a finite difference at a value. */
  double step(double value) {
    return 1e-4 * Math.max(Math.abs(value), 1e-3);
  }

  /** Whether the data pushed a value to a bound, where errors have no meaning. */
  boolean isPinned(double value) {
    return Math.min(value - low, high - value) < 3 * step(value);
  }
}

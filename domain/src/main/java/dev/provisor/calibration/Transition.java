package dev.provisor.calibration;

import org.apache.commons.math3.util.FastMath;

/** The law of a move over one length of time. */
@FunctionalInterface
interface Transition {
  /** The move as a shock of mean 0 and variance 1, and the logarithm of its density. */
  record Score(double shock, double logDensity) {
    /** That of a normal move; the constant of the density is left out. */
    static Score normal(double gap, double variance) {
      return new Score(
          gap / Math.sqrt(variance), -(gap * gap / variance + FastMath.log(variance)) / 2);
    }
  }

  Score score(double from, double to);
}

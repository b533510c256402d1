package dev.provisor.impairment;

import dev.provisor.random.Kernel;

/**
 * What is random in the log prices of a group, on a block of paths at one point. A line's is
 * volatility W + rho I[W] + sqrt(1 - rho^2) I[W'], with I the integral of the rate that a motion
 * would drive; so lines with any correlation to the rate can share W and W'.
 */
record Noise(float[] motion, float[] ownIntegral, float[] otherIntegral) {
  /** It follows the drivers as they move. */
  static Noise of(Driver own, Driver other) {
    return new Noise(own.position, own.integral, other.integral);
  }

  /** So much of a line's motion, plus so much of the integral of its rate. */
  void mix(Kernel kernel, float[] out, LogPrice price, double ofMotion, double ofRate) {
    kernel.combine(
        out,
        (float) ofMotion,
        motion,
        (float) (ofRate * price.rateCorrelation()),
        ownIntegral,
        (float) (ofRate * price.apart()),
        otherIntegral);
  }
}

package dev.provisor.gaussian;

import dev.provisor.random.Kernel;

/**
 * The two factors of a group of lines at one time, on a block of paths. W moves the prices. A line
 * whose correlation with the rate is rho sees a rate driven by rho W + sqrt(1 - rho^2) W', with W'
 * independent of W. The rate is linear in its motion, so lines with any rho can share W and W'.
 *
 * @param motion W
 * @param priceIntegral the J of W: see {@link BrownianFactor}
 * @param rateIntegral the J of W'
 */
record FactorValues(float[] motion, float[] priceIntegral, float[] rateIntegral) {
  /** Returns a view of two factors, which changes as they move. */
  static FactorValues of(BrownianFactor priceFactor, BrownianFactor rateFactor) {
    return new FactorValues(priceFactor.motion, priceFactor.integral, rateFactor.integral);
  }

  /**
   * Writes a W + b I, where W is the line's Brownian motion and I is the integrated short rate that
   * the line sees, less its mean.
   */
  void combine(Kernel kernel, float[] out, LogPrice price, double a, double b) {
    kernel.combine(
        out,
        (float) a,
        motion,
        (float) (b * price.rateCorrelation()),
        priceIntegral,
        (float) (b * price.independentWeight()),
        rateIntegral);
  }
}

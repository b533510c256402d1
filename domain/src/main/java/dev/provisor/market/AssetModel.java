package dev.provisor.market;

import dev.provisor.keys.Variants;

/** The noise of an equity or property price: what is left once its drift is taken out. */
@Variants(key = "model", orElse = "black-scholes")
public sealed interface AssetModel permits BlackScholes, Merton {
  /** One exact step. The first normal is the Brownian shock; the others must be independent. */
  @FunctionalInterface
  interface Step {
    /**
     * A log return whose exponential has mean 1, from the normals that start at {@code from}. Add
     * the integral of the short rate, or of a real-world drift, less that of the yield.
     */
    double logReturn(double[] normals, int from);
  }

  /** The volatility of the Brownian part. */
  double volatility();

  /** The standard normals that a step takes. */
  int draws();

  Step step(double length);

  /** The mean, a year, of the log return of {@link #step}. */
  double logMean();

  /** Its variance, a year. */
  double logVariance();

  /**
   * The value at expiry of a put.
   *
   * @param diffusion the law of the price if it had no jumps
   */
  double put(Black diffusion, double strike, double expiry);

  /** A phrase for the report. */
  String describe();
}

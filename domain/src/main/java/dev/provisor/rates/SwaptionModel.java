package dev.provisor.rates;

/**
 * A risk-neutral model of rates that has a price for swaptions and caplets, and knows the variance
 * that it adds to the log price of an asset.
 */
public interface SwaptionModel extends TermStructure {
  /** Today's price of the option to pay a fixed rate on a swap. One period makes it a caplet. */
  double payerOption(Swap swap, double strike);

  /** The variance of the integral of the short rate from today. */
  double integralVariance(double time);

  /** The covariance of that integral with the Brownian motion whose increments are the shocks. */
  double integralCovariance(double time);

  /**
   * The same covariance, with the Brownian motion's move from one time to another. As given here,
   * it holds for volatilities that do not change with the date.
   */
  default double integralCovariance(double from, double to, double time) {
    return integralCovariance(time - from) - integralCovariance(time - to);
  }

  /** Whether the integral is normal. If not, the formulas here are approximations. */
  default boolean isGaussian() {
    return true;
  }

  /**
   * The variance of the log of a lognormal price that earns this rate: what Black's formula takes.
   *
   * @param correlation that of the price's shock with the shock of the rates
   */
  default double priceVariance(double priceVolatility, double correlation, double time) {
    double covariance = correlation * priceVolatility * integralCovariance(time);
    return priceVolatility * priceVolatility * time + 2 * covariance + integralVariance(time);
  }
}

package dev.provisor.rates;

import dev.provisor.keys.Variants;

/** A risk-neutral model of the short rate. Rates are continuously compounded; time is in years. */
@Variants(key = "model", orElse = "vasicek")
public sealed interface ShortRate permits GaussianRate {
  /** The short rate today. */
  double initial();

  /** Today's price of 1 paid at a maturity. */
  double discount(double maturity);

  /**
   * Paths of up to {@code steps} steps of one length.
   *
   * @param riskPrice 0 for the risk-neutral measure. In the real world, the drift of the rate gains
   *     the market price of risk times its volatility; bond prices keep their formula
   */
  RatePath path(double length, int steps, double riskPrice);

  /** The model and its parameters, in a sentence for the report. */
  String describe();
}

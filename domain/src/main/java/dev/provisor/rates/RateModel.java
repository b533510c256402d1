package dev.provisor.rates;

import dev.provisor.keys.Variants;
import dev.provisor.text.Message;

/**
 * A model that projects a whole curve. As a {@link TermStructure}, it gives today's curve. Rates
 * are continuously compounded; time is in years.
 */
@Variants(key = "model", orElse = "vasicek")
public sealed interface RateModel extends TermStructure permits ShortRate, NelsonSiegel, Lmm {
  record Moments(double mean, double variance) {}

  /** The short rate today. */
  double initial();

  /**
   * Paths of up to {@code steps} steps of one length.
   *
   * @param riskPrice 0 for the risk-neutral measure. In the real world, the drift of the rate gains
   *     the market price of risk times its volatility; bond prices keep their formula
   */
  RatePath path(double length, int steps, double riskPrice);

  /** The mean and variance of the short rate at a future time, under a market price of risk. */
  Moments moments(double time, double riskPrice);

  /** Whether {@link #moments} can be asked for. */
  default boolean hasMoments() {
    return true;
  }

  /** The model and its parameters, in a sentence for the report. */
  Message describe();
}

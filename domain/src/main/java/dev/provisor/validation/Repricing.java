package dev.provisor.validation;

import static dev.provisor.text.Message.message;

import dev.provisor.market.ImpliedVolatility;
import dev.provisor.stats.Estimate;
import dev.provisor.text.Message;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * An option that is priced from the scenarios. All its prices are time values, which are the same
 * for a call and a put. The scenarios price the side that is out of the money, whose error is the
 * smaller.
 *
 * @param market the quoted volatility
 * @param model the price in the model that drew the scenarios, where it has a formula
 * @param priceAt the price at a volatility: normal for rates, lognormal for assets
 * @param payoff what it pays on a scenario, deflated
 */
record Repricing(
    Terms terms,
    Optional<Double> market,
    Optional<Double> model,
    DoubleUnaryOperator priceAt,
    ToDoubleFunction<double[][]> payoff) {
  enum Instrument {
    SWAPTION,
    CAP,
    /** On an asset. */
    OPTION
  }

  /**
   * The contract.
   *
   * @param subject what it is written on
   * @param expiry for a cap, its last payment
   * @param strike a rate, or a share of the asset's price today
   * @param family names its row in a heat map by expiry
   */
  record Terms(
      Instrument instrument,
      Message subject,
      double expiry,
      Optional<Integer> tenor,
      double strike,
      Message family) {
    Message name() {
      return message("validation.optionName", family, expiry);
    }
  }

  /** Whether there is a price to compare it with. */
  boolean isTest() {
    return market.isPresent() || model.isPresent();
  }

  Optional<Double> volatility(double price) {
    return ImpliedVolatility.of(Math.max(price, priceAt.applyAsDouble(0)), priceAt).stream()
        .boxed()
        .findFirst();
  }

  /** Empty if the interval reaches a price that no volatility gives. */
  Optional<Estimate> volatility(Estimate price) {
    return volatility(price.high())
        .map(
            high -> {
              double low = volatility(price.low()).orElseThrow();
              double slope = high > low ? (high - low) / (price.high() - price.low()) : 0;
              double value = volatility(price.value()).orElseThrow();
              return new Estimate(value, slope * price.stdError(), low, high);
            });
  }
}

package dev.provisor.validation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import dev.provisor.text.Message;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The market's quotes that a set of scenarios must reprice. They are a record of plain values, as
 * the simulations that hold them are.
 */
public interface Quotes {
  /**
   * Options to pay a fixed rate on each of some swaps.
   *
   * @param volatility normal; empty if the quote has no time value
   */
  record OnRates(
      Message name, boolean isCap, List<Swap> swaps, double strike, OptionalDouble volatility) {}

  /**
   * An option on an asset.
   *
   * @param moneyness the strike over today's price if {@code ofSpot}, or else over the forward
   * @param volatility lognormal
   */
  record OnAsset(
      String asset, double expiry, double moneyness, boolean ofSpot, double volatility) {}

  /** Refuses, with a {@code BadInput}, a quote that gives no price on this curve. */
  List<OnRates> onRates(TermStructure today);

  List<OnAsset> onAssets();

  /** The terms of the zero-coupon bonds that price them, in rising order. */
  List<Double> terms();

  /** Refuses a quote that gives no price, or that names none of these assets. */
  default void check(TermStructure today, List<String> assets) {
    try {
      onRates(today);
    } catch (BadInput error) {
      throw error.under("quotes");
    }
    for (OnAsset quote : onAssets()) {
      Require.that(
          assets.contains(quote.asset),
          "quotes.assets",
          message("validation.unknownAsset", quote.asset, assets));
    }
  }
}

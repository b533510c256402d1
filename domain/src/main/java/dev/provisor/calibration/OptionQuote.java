package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.calibration.PricedOption.Underlying;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.market.Black;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the market asks for an option on rates, said in one of three ways. */
public record OptionQuote(
    @Key(doc = "Fixed rate. At the money if absent.") Optional<Double> strike,
    @Key(
            doc = "Price, for a notional of 1.",
            unit = Key.Unit.BASIS_POINTS,
            headers = {"premium", "prix", "prime"})
        Optional<Double> price,
    @Key(
            doc = "Normal (Bachelier) volatility: 0.008, or 80bp.",
            unit = Key.Unit.BASIS_POINTS,
            headers = {"normal vol", "normal", "bachelier", "volatilité normale", "vol normale"})
        Optional<Double> normalVolatility,
    @Key(
            doc = "Lognormal (Black) volatility.",
            headers = {
              "black vol",
              "black",
              "lognormal vol",
              "lognormal volatility",
              "volatilité lognormale"
            })
        Optional<Double> blackVolatility,
    @Key(
            doc = "Fixed rate less the rate at the money: 0.005, or 50bp.",
            unit = Key.Unit.BASIS_POINTS,
            headers = {"offset", "strike spread", "relative strike"})
        Optional<Double> strikeOffset) {
  private static final double HIGHEST = 0.1;

  public OptionQuote {
    Require.that(
        Stream.of(price, normalVolatility, blackVolatility).filter(Optional::isPresent).count()
            == 1,
        "",
        message("calibration.oneQuote"));
    checkStrike(strike, strikeOffset);
    price.ifPresent(value -> Require.fraction(value, 1e-9, 1, "price"));
    normalVolatility.ifPresent(value -> checkPoints(value, 1e-5, "normalVolatility"));
    blackVolatility.ifPresent(value -> Require.fraction(value, 1e-3, 3, "blackVolatility"));
  }

  /** A quote with no offset. */
  public OptionQuote(
      Optional<Double> strike,
      Optional<Double> price,
      Optional<Double> normalVolatility,
      Optional<Double> blackVolatility) {
    this(strike, price, normalVolatility, blackVolatility, Optional.empty());
  }

  static void checkStrike(Optional<Double> strike, Optional<Double> offset) {
    Require.that(
        strike.isEmpty() || offset.isEmpty(), "strikeOffset", message("calibration.twoStrikes"));
    strike.ifPresent(rate -> Require.fraction(rate, -0.1, 0.5, "strike"));
    offset.ifPresent(rate -> checkPoints(rate, -HIGHEST, "strikeOffset"));
  }

  /** The strike, given the rate at the money. */
  double fixedRate(double atTheMoney) {
    return strike.orElse(atTheMoney + strikeOffset.orElse(0.0));
  }

  /** The price of the options to pay a fixed rate on each of some swaps. */
  double value(List<Underlying> swaps, double fixed) {
    return price.orElseGet(() -> swaps.stream().mapToDouble(swap -> value(swap, fixed)).sum());
  }

  private double value(Underlying one, double fixed) {
    if (blackVolatility.isEmpty()) {
      return one.normalPrice(fixed, normalVolatility.orElseThrow());
    }
    Require.that(
        one.forward() > 0 && fixed > 0,
        "blackVolatility",
        message("calibration.blackNeedsPositive", one.forward(), fixed));
    double variance = blackVolatility.get() * blackVolatility.get() * one.swap().start();
    return one.annuity() * new Black(one.forward(), variance).call(fixed);
  }

  /** The bounds of a figure that people quote in basis points. */
  private static void checkPoints(double value, double low, String key) {
    Require.that(
        !(Math.abs(value) > 100 * HIGHEST), key, message("calibration.pointsForFraction", value));
    Require.fraction(value, low, HIGHEST, key);
  }
}

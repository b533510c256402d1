package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.market.Black;
import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import dev.provisor.stats.Gaussian;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the market asks for an option on rates, said in one of three ways. */
public record OptionQuote(
    @Key(doc = "Fixed rate. At the money if absent.") Optional<Double> strike,
    @Key(doc = "Price, for a notional of 1.") Optional<Double> price,
    @Key(doc = "Normal (Bachelier) volatility: 0.008 for 80 basis points.")
        Optional<Double> normalVolatility,
    @Key(doc = "Lognormal (Black) volatility.") Optional<Double> blackVolatility) {
  public OptionQuote {
    Require.that(
        Stream.of(price, normalVolatility, blackVolatility).filter(Optional::isPresent).count()
            == 1,
        "",
        message("calibration.oneQuote"));
    strike.ifPresent(rate -> Require.fraction(rate, -0.1, 0.5, "strike"));
    price.ifPresent(value -> Require.fraction(value, 1e-9, 1, "price"));
    normalVolatility.ifPresent(value -> Require.fraction(value, 1e-5, 0.1, "normalVolatility"));
    blackVolatility.ifPresent(value -> Require.fraction(value, 1e-3, 3, "blackVolatility"));
  }

  /** The price of the options to pay a fixed rate on each of some swaps. */
  double value(List<Swap> swaps, double fixed, TermStructure curve) {
    return price.orElseGet(
        () ->
            swaps.stream()
                .mapToDouble(
                    swap -> swap.annuity(curve) * call(swap.rate(curve), fixed, swap.start()))
                .sum());
  }

  private double call(double forward, double fixed, double expiry) {
    if (blackVolatility.isPresent()) {
      Require.that(
          forward > 0 && fixed > 0,
          "blackVolatility",
          message("calibration.blackNeedsPositive", forward, fixed));
      return new Black(forward, blackVolatility.get() * blackVolatility.get() * expiry).call(fixed);
    }
    double deviation = normalVolatility.orElseThrow() * Math.sqrt(expiry);
    double d = (forward - fixed) / deviation;
    return deviation * (d * Gaussian.cdf(d) + Gaussian.density(d));
  }
}

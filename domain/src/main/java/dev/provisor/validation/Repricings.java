package dev.provisor.validation;

import static dev.provisor.text.Message.message;

import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import dev.provisor.text.Message;
import dev.provisor.validation.Repricing.Instrument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The options that a set of scenarios is to price: the market's quotes, or a standard grid. */
public final class Repricings {
  private static final List<Integer> EXPIRIES = List.of(1, 2, 5, 10, 20);
  private static final List<Integer> TENORS = List.of(1, 2, 5, 10);

  private final List<Repricing> priced = new ArrayList<>();
  private final List<Message> leftOut = new ArrayList<>();

  private Repricings() {}

  /** The terms of the zero-coupon bonds that price some quotes, or else the standard grid. */
  public static List<Double> terms(Optional<Quotes> quotes) {
    return quotes
        .map(Quotes::terms)
        .orElseGet(
            () ->
                IntStream.rangeClosed(1, Collections.max(TENORS))
                    .asDoubleStream()
                    .boxed()
                    .toList());
  }

  /** For scenarios that have no deflator, or no use for a standard grid. */
  public static Repricings none(Optional<Quotes> quotes, TermStructure today) {
    Repricings none = new Repricings();
    if (quotes.isPresent()) {
      quotes.get().onRates(today).forEach(quote -> none.leftOut.add(quote.name()));
      quotes.get().onAssets().forEach(quote -> none.leftOut.add(name(quote)));
    }
    return none;
  }

  /**
   * With no quotes, the part of the standard grid that the scenarios can price.
   *
   * @param reach the longest maturity at which today's curve is known
   */
  public static Repricings of(
      Optional<Quotes> quotes, PriceColumns prices, double reach, ModelPrices model) {
    Repricings all = new Repricings();
    OptionPayoffs pricer = new OptionPayoffs(prices, reach, model);
    quotes.ifPresentOrElse(given -> all.addQuotes(given, pricer), () -> all.addGrid(pricer));
    return all;
  }

  List<Repricing> priced() {
    return priced;
  }

  /** The quotes that the scenarios cannot price. */
  List<Message> leftOut() {
    return leftOut;
  }

  /** How many have a price to be compared with. */
  int tests() {
    return (int) priced.stream().filter(Repricing::isTest).count();
  }

  private void addQuotes(Quotes quotes, OptionPayoffs pricer) {
    for (Quotes.OnRates quote : quotes.onRates(pricer.prices().today())) {
      Instrument instrument = quote.isCap() ? Instrument.CAP : Instrument.SWAPTION;
      quote.volatility().stream()
          .boxed()
          .findAny()
          .flatMap(
              market ->
                  pricer.onRates(instrument, quote.swaps(), quote.strike(), Optional.of(market)))
          .ifPresentOrElse(priced::add, () -> leftOut.add(quote.name()));
    }
    List<String> assets = pricer.prices().assets().stream().map(PriceColumns.Index::name).toList();
    for (Quotes.OnAsset quote : quotes.onAssets()) {
      pricer
          .onAsset(
              assets.indexOf(quote.asset()),
              quote.expiry(),
              quote.moneyness(),
              quote.ofSpot(),
              Optional.of(quote.volatility()))
          .ifPresentOrElse(priced::add, () -> leftOut.add(name(quote)));
    }
  }

  /** An option that the model finds worthless has no volatility to test. */
  private void addGrid(OptionPayoffs pricer) {
    List<Optional<Repricing>> grid = new ArrayList<>();
    for (int expiry : EXPIRIES) {
      for (int tenor : TENORS) {
        Swap swap = new Swap(expiry, 1, tenor);
        if (pricer.canPrice(swap)) {
          double strike = swap.rate(pricer.prices().today());
          grid.add(pricer.onRates(Instrument.SWAPTION, List.of(swap), strike, Optional.empty()));
        }
      }
    }
    for (int asset = 0; asset < pricer.prices().assets().size(); asset++) {
      for (int expiry : EXPIRIES) {
        grid.add(pricer.onAsset(asset, expiry, 1, false, Optional.empty()));
      }
    }
    grid.stream()
        .flatMap(Optional::stream)
        .filter(option -> option.model().orElse(1.0) > Validation.ROUNDING)
        .forEach(priced::add);
  }

  private static Message name(Quotes.OnAsset quote) {
    return message("validation.optionName", quote.asset(), quote.expiry());
  }
}

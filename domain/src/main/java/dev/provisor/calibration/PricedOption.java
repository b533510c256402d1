package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.calibration.RateOptions.Cap;
import dev.provisor.calibration.RateOptions.Swaption;
import dev.provisor.keys.BadInput;
import dev.provisor.market.Bachelier;
import dev.provisor.market.ImpliedVolatility;
import dev.provisor.rates.Swap;
import dev.provisor.rates.SwaptionModel;
import dev.provisor.rates.TermStructure;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A cap or a swaption, as options to pay a fixed rate on some swaps, with its market price.
 *
 * @param marketVolatility the normal volatility of that price, the same for every caplet of a cap;
 *     empty if the price has no time value
 */
record PricedOption(
    String instrument,
    Message terms,
    List<Underlying> swaps,
    double strike,
    double market,
    OptionalDouble marketVolatility) {
  /** A smaller price, or time value, says nothing of the volatility. */
  static final double LEAST_VALUE = 1e-9;

  /** A swap, with what today's curve says of it. */
  record Underlying(Swap swap, double annuity, double forward) {
    static Underlying of(Swap swap, TermStructure curve) {
      return new Underlying(swap, swap.annuity(curve), swap.rate(curve));
    }

    double normalPrice(double strike, double volatility) {
      return annuity * new Bachelier(forward, volatility * volatility * swap.start()).call(strike);
    }
  }

  double price(SwaptionModel model) {
    return swaps.stream().mapToDouble(one -> model.payerOption(one.swap, strike)).sum();
  }

  /** The normal volatility of a model's price; 0 if rounding leaves it no time value. */
  double volatility(double price) {
    return implied(swaps, strike, price).orElse(0);
  }

  /** A price less the value at no volatility. */
  double timeValue(double price) {
    return price - intrinsic(swaps, strike);
  }

  boolean isValuable() {
    return market >= LEAST_VALUE;
  }

  double lastPayment() {
    return swaps.get(swaps.size() - 1).swap.end();
  }

  /** The caps, the swaptions, then the grids row by row. */
  static List<PricedOption> all(
      TermStructure today, List<Cap> caps, List<Swaption> swaptions, List<SwaptionGrid> grids) {

    List<PricedOption> options = new ArrayList<>();
    for (Cap cap : caps) {
      options.add(under("caps." + options.size(), () -> of(cap, today)));
    }
    for (Swaption swaption : swaptions) {
      options.add(under("swaptions." + (options.size() - caps.size()), () -> of(swaption, today)));
    }
    for (int i = 0; i < grids.size(); i++) {
      SwaptionGrid grid = grids.get(i);
      for (int cell = 0; cell < grid.expiries().size() * grid.tenors().size(); cell++) {
        int row = cell / grid.tenors().size();
        int column = cell % grid.tenors().size();
        String key = "grids." + i + ".quotes." + row + "." + column;
        options.add(under(key, () -> of(grid.swaption(row, column), today)));
      }
    }
    return options;
  }

  private static PricedOption of(Cap cap, TermStructure today) {
    double period = 1.0 / cap.frequency();
    int count = cap.maturity() * cap.frequency() - 1;
    List<Underlying> caplets =
        IntStream.rangeClosed(1, count)
            .mapToObj(k -> Underlying.of(new Swap(k * period, period, 1), today))
            .toList();
    double strike = cap.quote().fixedRate(new Swap(period, period, count).rate(today));
    Message terms = message("calibration.capTerms", cap.maturity(), strike);
    return of("cap", terms, caplets, strike, cap.quote());
  }

  private static PricedOption of(Swaption swaption, TermStructure today) {
    Underlying swap = Underlying.of(new Swap(swaption.expiry(), 1, swaption.tenor()), today);
    double strike = swaption.quote().fixedRate(swap.forward);
    Message terms =
        message("calibration.swaptionTerms", swaption.expiry(), swaption.tenor(), strike);
    return of("swaption", terms, List.of(swap), strike, swaption.quote());
  }

  private static PricedOption of(
      String instrument, Message terms, List<Underlying> swaps, double strike, OptionQuote quote) {
    double price = quote.value(swaps, strike);
    OptionalDouble volatility =
        price - intrinsic(swaps, strike) < LEAST_VALUE
            ? OptionalDouble.empty()
            : quote
                .normalVolatility()
                .map(OptionalDouble::of)
                .orElseGet(() -> implied(swaps, strike, price));
    return new PricedOption(instrument, terms, swaps, strike, price, volatility);
  }

  private static double intrinsic(List<Underlying> swaps, double strike) {
    return swaps.stream().mapToDouble(swap -> swap.normalPrice(strike, 0)).sum();
  }

  private static OptionalDouble implied(List<Underlying> swaps, double strike, double price) {
    return ImpliedVolatility.of(
        price, v -> swaps.stream().mapToDouble(swap -> swap.normalPrice(strike, v)).sum());
  }

  private static PricedOption under(String key, Supplier<PricedOption> option) {
    try {
      return option.get();
    } catch (BadInput error) {
      throw error.under(key);
    }
  }
}

package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.calibration.RateOptions.Cap;
import dev.provisor.calibration.RateOptions.Swaption;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.HullWhite;
import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** A cap or a swaption, as options to pay a fixed rate on some swaps, with its market price. */
record PricedOption(
    String instrument, Message terms, List<Swap> swaps, double strike, double market) {
  double price(HullWhite model) {
    return swaps.stream().mapToDouble(swap -> swap.payerOption(model, strike)).sum();
  }

  double lastPayment() {
    return swaps.get(swaps.size() - 1).end();
  }

  /** Refuses a quote that gives no price. */
  static List<PricedOption> all(Curve curve, List<Cap> caps, List<Swaption> swaptions) {
    TermStructure today = curve.fitted();
    List<PricedOption> options = new ArrayList<>();
    for (int i = 0; i < caps.size(); i++) {
      Cap cap = caps.get(i);
      double period = 1.0 / cap.frequency();
      int count = cap.maturity() * cap.frequency() - 1;
      List<Swap> caplets =
          IntStream.rangeClosed(1, count).mapToObj(k -> new Swap(k * period, period, 1)).toList();
      double strike = cap.quote().strike().orElse(new Swap(period, period, count).rate(today));
      double market = market(() -> cap.quote().value(caplets, strike, today), "caps." + i);
      options.add(
          new PricedOption(
              "cap",
              message("calibration.capTerms", cap.maturity(), strike),
              caplets,
              strike,
              market));
    }
    for (int i = 0; i < swaptions.size(); i++) {
      Swaption swaption = swaptions.get(i);
      Swap swap = new Swap(swaption.expiry(), 1, swaption.tenor());
      double strike = swaption.quote().strike().orElse(swap.rate(today));
      double market =
          market(() -> swaption.quote().value(List.of(swap), strike, today), "swaptions." + i);
      Message terms =
          message("calibration.swaptionTerms", swaption.expiry(), swaption.tenor(), strike);
      options.add(new PricedOption("swaption", terms, List.of(swap), strike, market));
    }
    return options;
  }

  private static double market(DoubleSupplier value, String key) {
    double price;
    try {
      price = value.getAsDouble();
    } catch (BadInput error) {
      throw error.under(key);
    }
    Require.that(price >= 1e-9, key, message("calibration.worthless"));
    return price;
  }
}

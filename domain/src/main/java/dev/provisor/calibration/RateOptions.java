package dev.provisor.calibration;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.HullWhite;
import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import dev.provisor.rates.Vasicek;
import dev.provisor.scenarios.Economy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Caps and payer swaptions, to which Hull and White's model is fitted. */
public record RateOptions(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "Cap quotes, or a file of them.", orElse = "[]") @FromFile(FromFile.Layout.ROWS)
        List<Cap> caps,
    @Key(doc = "Payer swaption quotes, or a file of them.", orElse = "[]")
        @FromFile(FromFile.Layout.ROWS)
        List<Swaption> swaptions,
    @Key(doc = "Speed of mean reversion to keep. Fitted if absent.") Optional<Double> speed) {

  /** A cap whose first period, already fixed, is left out. */
  public record Cap(
      @Key(doc = "Last payment, in years.") int maturity,
      @Key(doc = "Caplets a year.", orElse = "2") int frequency,
      @Embedded OptionQuote quote) {
    public Cap {
      Require.between(frequency, 1, 12, "frequency");
      Require.between(maturity, frequency == 1 ? 2 : 1, 60, "maturity");
    }
  }

  public record Swaption(
      @Key(doc = "Exercise date, in years.") double expiry,
      @Key(doc = "Length of the swap, in years. Its fixed leg pays once a year.") int tenor,
      @Embedded OptionQuote quote) {
    public Swaption {
      Require.between(expiry, 0.01, 60, "expiry");
      Require.between(tenor, 1, 60, "tenor");
    }
  }

  /** Either instrument, as options on swaps, at its market price. */
  private record Option(
      String instrument, String terms, List<Swap> swaps, double strike, double market) {
    double price(HullWhite model) {
      return swaps.stream().mapToDouble(swap -> swap.payerOption(model, strike)).sum();
    }
  }

  public RateOptions {
    Require.size(caps, 0, 300, "caps");
    Require.size(swaptions, 0, 500, "swaptions");
    speed.ifPresent(value -> Vasicek.checkDynamics(value, 0));
    Require.that(
        options(curve, caps, swaptions).size() >= (speed.isPresent() ? 1 : 2),
        "",
        "needs two caps or swaptions, or one and a speed");
  }

  /** Adds the estimates and the repriced quotes, and gives the lines of the block. */
  List<String> show(CalibrationReport report) {
    List<Option> options = options(curve, caps, swaptions);
    List<BoundedParameter> parameters =
        new ArrayList<>(List.of(new BoundedParameter("volatility", 0.01, 0, 0.25)));
    if (speed.isEmpty()) {
      parameters.add(new BoundedParameter("speed", 0.05, 0, 5));
    }
    Fit fit =
        Fit.leastSquares(
            parameters,
            values -> {
              HullWhite model = model(values);
              return options.stream()
                  .mapToDouble(option -> option.price(model) / option.market - 1)
                  .toArray();
            });
    HullWhite model = model(fit.values());
    report.add(Economy.RATES, fit);
    options.forEach(
        option ->
            report.quote(option.instrument, option.terms, option.market, option.price(model)));
    report
        .findings()
        .assume(
            "Hull and White's model is fitted by least squares on the relative errors of option prices, on a curve of "
                + curve.describe()
                + ".");
    double longest =
        options.stream()
            .flatMap(option -> option.swaps.stream())
            .mapToDouble(Swap::end)
            .max()
            .orElseThrow();
    curve.warningAt(longest).ifPresent(report.findings()::warn);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "rates:",
                "  model: hull-white",
                "  speed: " + InlineBlock.rounded(model.speed()),
                "  volatility: " + InlineBlock.rounded(model.volatility())));
    lines.addAll(CurveBlock.lines(curve));
    return lines;
  }

  private HullWhite model(double[] values) {
    return new HullWhite(curve, speed.orElseGet(() -> values[1]), values[0]);
  }

  private static List<Option> options(Curve curve, List<Cap> caps, List<Swaption> swaptions) {
    TermStructure today = curve.fitted();
    List<Option> options = new ArrayList<>();
    for (int i = 0; i < caps.size(); i++) {
      Cap cap = caps.get(i);
      double period = 1.0 / cap.frequency();
      int count = cap.maturity() * cap.frequency() - 1;
      List<Swap> caplets =
          IntStream.rangeClosed(1, count).mapToObj(k -> new Swap(k * period, period, 1)).toList();
      double strike = cap.quote().strike().orElse(new Swap(period, period, count).rate(today));
      double market = market(() -> cap.quote().value(caplets, strike, today), "caps." + i);
      options.add(new Option("cap", cap.maturity() + "y" + at(strike), caplets, strike, market));
    }
    for (int i = 0; i < swaptions.size(); i++) {
      Swaption swaption = swaptions.get(i);
      Swap swap = new Swap(swaption.expiry(), 1, swaption.tenor());
      double strike = swaption.quote().strike().orElse(swap.rate(today));
      double market =
          market(() -> swaption.quote().value(List.of(swap), strike, today), "swaptions." + i);
      String terms = Names.of(swaption.expiry()) + "y into " + swaption.tenor() + "y" + at(strike);
      options.add(new Option("swaption", terms, List.of(swap), strike, market));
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
    Require.that(price >= 1e-9, key, "is worth nothing: its strike is too far out of the money");
    return price;
  }

  private static String at(double strike) {
    return " at " + Names.percent(Names.rounded(strike, 5));
  }
}

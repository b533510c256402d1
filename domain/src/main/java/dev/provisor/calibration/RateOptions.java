package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.Vasicek;
import java.util.List;
import java.util.Optional;

/** Caps and payer swaptions, to which a model of rates is fitted. */
public record RateOptions(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "Cap quotes, or a file that holds their list or their grid.", orElse = "[]")
        @FromFile(FromFile.Layout.QUOTES)
        List<Cap> caps,
    @Key(
            doc = "Payer swaption quotes, or a file that holds their list or their grid.",
            orElse = "[]")
        @FromFile(FromFile.Layout.QUOTES)
        List<Swaption> swaptions,
    @Key(doc = "Speed of mean reversion to keep; in G2++, the first factor's. Fitted if absent.")
        Optional<Double> speed,
    @Key(doc = "Payer swaption quotes, as grids of expiry by tenor.", orElse = "[]")
        List<SwaptionGrid> grids) {
  /** The longest expiry, tenor or maturity, in years. */
  static final int LONGEST = 60;

  /** A cap whose first period, already fixed, is left out. */
  public record Cap(
      @Key(
              doc = "Last payment, in years or as 10Y.",
              unit = Key.Unit.YEARS,
              headers = {"maturité", "tenor", "term", "expiry", "échéance"})
          int maturity,
      @Key(doc = "Caplets a year.", orElse = "2") int frequency,
      @Embedded OptionQuote quote) {
    public Cap {
      Require.between(frequency, 1, 12, "frequency");
      Require.between(maturity, frequency == 1 ? 2 : 1, LONGEST, "maturity");
    }
  }

  public record Swaption(
      @Key(
              doc = "Exercise date, in years or as 6M or 10Y.",
              unit = Key.Unit.YEARS,
              headers = {
                "expiries",
                "option",
                "option expiry",
                "option tenor",
                "expiration",
                "échéance",
                "maturité",
                "maturity"
              })
          double expiry,
      @Key(
              doc = "Length of the swap, in years or as 10Y. Its fixed leg pays once a year.",
              unit = Key.Unit.YEARS,
              headers = {"tenors", "swap", "swap tenor", "durée"})
          int tenor,
      @Embedded OptionQuote quote) {
    static final double SOONEST = 0.01;

    public Swaption {
      Require.between(expiry, SOONEST, LONGEST, "expiry");
      Require.between(tenor, 1, LONGEST, "tenor");
    }
  }

  public RateOptions {
    Require.size(caps, 0, 300, "caps");
    Require.size(swaptions, 0, 3000, "swaptions");
    Require.size(grids, 0, 20, "grids");
    speed.ifPresent(value -> Vasicek.checkDynamics(value, 0));
    Require.that(
        PricedOption.all(curve.fitted(), caps, swaptions, grids).stream()
                .filter(PricedOption::isValuable)
                .count()
            >= (speed.isPresent() ? 1 : 2),
        "",
        message("calibration.fewOptions"));
  }

  /** Quotes with no grid. */
  public RateOptions(
      Curve curve, List<Cap> caps, List<Swaption> swaptions, Optional<Double> speed) {
    this(curve, caps, swaptions, speed, List.of());
  }

  /** Every quote, with its price. */
  List<PricedOption> all() {
    return PricedOption.all(curve.fitted(), caps, swaptions, grids);
  }

  /** The quotes that have a normal volatility: all but those very far from the money. */
  List<PricedOption> priced() {
    return all().stream().filter(option -> option.marketVolatility().isPresent()).toList();
  }

  /** The quotes whose price can be fitted in relative terms. */
  List<PricedOption> valuable() {
    return all().stream().filter(PricedOption::isValuable).toList();
  }

  /** Refuses quotes that cannot settle so many parameters by their normal volatilities. */
  void requireVolatilities(int parameters, String key) {
    for (PricedOption option : all()) {
      Require.that(
          option.timeValue(option.market()) > -PricedOption.LEAST_VALUE,
          key,
          message("calibration.noTimeValue", option.terms(), option.market()));
    }
    int found = priced().size();
    int least = speed.isPresent() ? parameters - 1 : parameters;
    Require.that(found >= least, key, message("calibration.fewQuotes", found, least));
  }
}

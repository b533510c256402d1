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

  public RateOptions {
    Require.size(caps, 0, 300, "caps");
    Require.size(swaptions, 0, 500, "swaptions");
    speed.ifPresent(value -> Vasicek.checkDynamics(value, 0));
    Require.that(
        PricedOption.all(curve, caps, swaptions).size() >= (speed.isPresent() ? 1 : 2),
        "",
        message("calibration.fewOptions"));
  }
}

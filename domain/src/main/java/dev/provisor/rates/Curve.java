package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Today's risk-free curve: quoted rates, and a way to fill in the other maturities. */
public record Curve(
    @Key(doc = "Rates by maturity, compounded once a year.") List<Quote> rates,
    @Key(doc = "Whether they are zero-coupon rates or par swap rates.", orElse = "\"zero\"")
        Instrument instrument,
    @Key(doc = "How the curve runs between and beyond the given rates.", orElse = "{}")
        Extrapolation extrapolation,
    @Key(doc = "Parallel shift of the finished curve, continuously compounded.", orElse = "0")
        double shift) {
  /** A fit solves a linear system, and a rate model asks for the curve at every step. */
  private static final Map<Curve, TermStructure> FITS =
      Collections.synchronizedMap(new WeakHashMap<>());

  public Curve {
    Require.size(rates, 1, 2400, "rates");

    Require.rate(shift, "shift");
    for (int i = 0; i < rates.size(); i++) {
      double maturity = rates.get(i).maturity();
      Require.that(
          instrument == Instrument.ZERO || maturity == Math.rint(maturity),
          "rates." + i + ".maturity",
          message("rates.brokenSwapMaturity", maturity));
    }
    rates = Maturities.sorted(rates, Quote::maturity, "rates");
    // Quotes that no curve fits are refused here, where the error gets its place in the file.
    extrapolation.fit(rates, instrument);
  }

  /** Zero-coupon rates, with constant forward rates between and beyond them. */
  public static Curve of(List<Quote> rates) {
    return new Curve(rates, Instrument.ZERO, new Extrapolation.FlatForward(), 0);
  }

  public TermStructure fitted() {
    return FITS.computeIfAbsent(
        this, curve -> new Shifted(extrapolation.fit(rates, instrument), shift));
  }

  public double[] maturitiesUpTo(double longest) {
    return rates.stream().mapToDouble(Quote::maturity).filter(t -> t <= longest).toArray();
  }

  /** What to tell a user who needs the curve this far, if it is then only a guess. */
  public Optional<Message> warningAt(double maturity) {
    return maturity > lastMaturity() && extrapolation instanceof Extrapolation.FlatForward
        ? Optional.of(message("rates.shortCurve", lastMaturity(), maturity))
        : Optional.empty();
  }

  private double lastMaturity() {
    return rates.get(rates.size() - 1).maturity();
  }

  /** A phrase for the report. */
  public Message describe() {
    return message(
        "rates.curve",
        rates.size(),
        instrument,
        lastMaturity(),
        extrapolation.describe(rates, instrument),
        shift);
  }

  private record Shifted(TermStructure base, double shift) implements TermStructure {
    @Override
    public double logDiscount(double maturity) {
      return base.logDiscount(maturity) - shift * maturity;
    }

    @Override
    public double forward(double maturity) {
      return base.forward(maturity) + shift;
    }
  }
}

package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.keys.Variants;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** How a curve runs between and beyond its quotes, which come in order of maturity. */
@Variants(key = "method", orElse = "flat-forward")
public sealed interface Extrapolation {
  TermStructure fit(List<Quote> quotes, Instrument instrument);

  /** A phrase for the report. */
  Message describe(List<Quote> quotes, Instrument instrument);

  /** The forward rate is constant from one quote to the next, and keeps its last value. */
  record FlatForward() implements Extrapolation {
    @Override
    public TermStructure fit(List<Quote> quotes, Instrument instrument) {
      return LogLinearCurve.bootstrap(quotes, instrument);
    }

    @Override
    public Message describe(List<Quote> quotes, Instrument instrument) {
      return message("rates.flatForward");
    }
  }

  /** EIOPA's method: through every liquid quote, then on to an ultimate forward rate. */
  record SmithWilson(
      @Key(doc = "Ultimate forward rate (UFR), compounded once a year.") double ultimateRate,
      @Key(
              doc =
                  "Speed of convergence. If absent, the least from 0.05 up that converges within 1 bp.")
          Optional<Double> alpha,
      @Key(doc = "Longer rates are ignored. The last maturity if absent.")
          Optional<Double> lastLiquidPoint,
      @Key(
              doc =
                  "Where a solved alpha must converge: 40 years after the last liquid point and at least 60, if absent.")
          Optional<Double> convergencePoint,
      @Key(doc = "Credit risk adjustment, taken off every given rate.", orElse = "0")
          double creditAdjustment)
      implements Extrapolation {
    public SmithWilson {
      Require.fraction(ultimateRate, -0.05, 0.2, "ultimateRate");
      alpha.ifPresent(speed -> Require.between(speed, 0.01, WilsonCurve.FASTEST, "alpha"));
      lastLiquidPoint.ifPresent(last -> Require.positive(last, "lastLiquidPoint"));
      convergencePoint.ifPresent(point -> Require.between(point, 1, 300, "convergencePoint"));
      Require.fraction(creditAdjustment, 0, 0.02, "creditAdjustment");
    }

    /** The maturity at which the forward rate should have reached its limit. */
    public double convergenceAfter(double lastLiquid) {
      return convergencePoint.orElse(Math.max(60, lastLiquid + 40));
    }

    @Override
    public WilsonCurve fit(List<Quote> quotes, Instrument instrument) {
      List<Quote> liquid =
          quotes.stream()
              .filter(quote -> quote.maturity() <= lastLiquidPoint.orElse(quote.maturity()))
              .map(quote -> new Quote(quote.maturity(), quote.rate() - creditAdjustment))
              .toList();
      Require.that(
          !liquid.isEmpty() && liquid.size() <= Quote.LONGEST,
          "extrapolation.lastLiquidPoint",
          message("rates.liquidRates", liquid.size(), Quote.LONGEST));
      double last = liquid.get(liquid.size() - 1).maturity();
      double point = convergenceAfter(last);
      Require.that(
          point > last,
          "extrapolation.convergencePoint",
          message("rates.earlyConvergence", point, last));
      DoubleFunction<WilsonCurve> family =
          speed -> WilsonCurve.through(liquid, instrument, FastMath.log1p(ultimateRate), speed);
      return alpha
          .map(family::apply)
          .orElseGet(() -> WilsonCurve.converging(family, point))
          .checked();
    }

    @Override
    public Message describe(List<Quote> quotes, Instrument instrument) {
      WilsonCurve curve = fit(quotes, instrument);
      return message(
          "rates.smithWilson",
          creditAdjustment,
          curve.lastLiquidPoint(),
          ultimateRate,
          curve.alpha(),
          alpha.isPresent());
    }
  }
}

package dev.provisor.allocation;

import dev.provisor.fund.Stress;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Maturities;
import dev.provisor.rates.RateShocks;
import dev.provisor.rates.ShortRate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.util.FastMath;

/** The shocks of the standard formula. The defaults are those of Delegated Regulation 2015/35. */
public record Shocks(
    @Key(
            doc = "Relative change of each zero-coupon rate, or a file. Linear between maturities.",
            orElse = RateShocks.STANDARD)
        @FromFile(FromFile.Layout.ROWS)
        List<RateShock> rates,
    @Key(doc = "Least rise of a rate under the upward shock.", orElse = "0.01") double leastRise,
    @Key(doc = "Fall of equity, with any symmetric adjustment.", orElse = "0.39") double equity,
    @Key(doc = "Fall of property.", orElse = "0.25") double property,
    @Key(
            doc = "Fall of corporate bonds. 0.07 is that of an A rating at a duration of 5.",
            orElse = "0.07",
            assumed = true)
        double spread,
    @Key(doc = "Lasting relative rise of surrenders.", orElse = "0.5") double lapseUp,
    @Key(doc = "Lasting relative fall of surrenders, by 20 points at most.", orElse = "0.5")
        double lapseDown,
    @Key(doc = "Share of the contracts surrendered at once.", orElse = "0.4") double massLapse) {
  /** The shocks to the rate of one maturity. */
  public record RateShock(
      @Key(doc = "Maturity in years.") double maturity,
      @Key(doc = "Relative rise.") double up,
      @Key(doc = "Relative fall. A negative rate does not fall.") double down) {
    public RateShock {
      RateShocks.Change.check(maturity, up, down);
    }
  }

  public Shocks {
    Require.size(rates, 1, 200, "rates");
    rates = Maturities.sorted(rates, RateShock::maturity, "rates");
    Require.fraction(leastRise, 0, 0.1, "leastRise");
    Require.fraction(equity, 0, 0.99, "equity");
    Require.fraction(property, 0, 0.99, "property");
    Require.fraction(spread, 0, 0.99, "spread");
    Require.fraction(lapseUp, 0, 5, "lapseUp");
    Require.fraction(lapseDown, 0, 1, "lapseDown");
    Require.fraction(massLapse, 0, 1, "massLapse");
  }

  /** The stress behind each of {@link Metric#LOSSES}, with a curve that reaches some years. */
  List<Stress> stresses(ShortRate shortRate, int years) {
    return List.of(
        curve(shortRate, years, ofRates()::raised),
        curve(shortRate, years, ofRates()::lowered),
        falls(new Stress.Falls(equity, 0, 0)),
        falls(new Stress.Falls(0, property, 0)),
        falls(new Stress.Falls(0, 0, spread)),
        lapses(new Stress.Lapses(1 + lapseUp, 0)),
        lapses(new Stress.Lapses(1 - lapseDown, 0)),
        lapses(new Stress.Lapses(1, massLapse)));
  }

  RateShocks ofRates() {
    return new RateShocks(
        rates.stream().map(r -> new RateShocks.Change(r.maturity, r.up, r.down)).toList(),
        leastRise);
  }

  /** The regulation shocks rates compounded once a year. */
  private static Stress curve(ShortRate shortRate, int years, DoubleBinaryOperator shock) {
    List<Double> ratios = new ArrayList<>(List.of(1.0));
    for (int maturity = 1; maturity <= years; maturity++) {
      double rate = shortRate.annualRate(maturity);
      ratios.add(FastMath.pow((1 + rate) / (1 + shock.applyAsDouble(rate, maturity)), maturity));
    }
    return new Stress(ratios, Stress.Falls.NONE, Stress.Lapses.NONE);
  }

  private static Stress falls(Stress.Falls falls) {
    return new Stress(List.of(), falls, Stress.Lapses.NONE);
  }

  private static Stress lapses(Stress.Lapses lapses) {
    return new Stress(List.of(), Stress.Falls.NONE, lapses);
  }
}

package dev.provisor.impairment;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Optional;

/** A holding of one equity, bought at one cost. Cost, price and provision are per unit. */
public record Line(
    @Key(doc = "Name shown in the results. Its position if there is none.") Optional<String> name,
    @Key(
            doc =
                "ISIN or other code. Lines that share it are lots of one security, and move"
                    + " together.")
        Optional<String> security,
    @Key(doc = "Number of units held.", orElse = "1") double quantity,
    @Key(doc = "Purchase cost of a unit (prix de revient).", money = Key.Money.PER_UNIT)
        double cost,
    @Key(doc = "Market price of a unit today.", money = Key.Money.PER_UNIT) double price,
    @Key(doc = "Volatility of the price, a year, or a file of past prices.", usualMost = 3)
        @FromFile(FromFile.Layout.VOLATILITY)
        double volatility,
    @Key(doc = "Dividend yield, paid continuously.", orElse = "0", usualMost = 0.25)
        double dividendYield,
    @Key(doc = "Provision held today on a unit.", orElse = "0", money = Key.Money.PER_UNIT)
        double provision,
    @Key(
            doc =
                "Real-world total return, continuously compounded. Replaces the short rate and the"
                    + " risk premium.",
            usualMost = 0.5)
        Optional<Double> drift) {
  private static final double LARGEST = 1e15;

  public Line {
    Require.between(quantity, 0, LARGEST, "quantity");
    Require.between(cost, 0, LARGEST, "cost");
    Require.between(price, 0, LARGEST, "price");
    Require.volatility(volatility, "volatility");
    Require.fraction(dividendYield, 0, 0.5, "dividendYield");
    Require.between(provision, 0, cost, "provision");
    drift.ifPresent(rate -> Require.rate(rate, "drift"));
  }

  /** A risk-neutral line with no dividend and no provision. */
  public static Line of(
      String name, double quantity, double cost, double price, double volatility) {
    return new Line(
        Optional.of(name),
        Optional.empty(),
        quantity,
        cost,
        price,
        volatility,
        0,
        0,
        Optional.empty());
  }
}

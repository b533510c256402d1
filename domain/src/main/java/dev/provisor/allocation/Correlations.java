package dev.provisor.allocation;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;

/** How the standard formula adds up its modules. */
public record Correlations(
    @Key(doc = "Rates with equity, property and spread, when their rise costs more.", orElse = "0")
        double rateUp,
    @Key(doc = "The same, when their fall costs more.", orElse = "0.5") double rateDown,
    @Key(doc = "Equity with property.", orElse = "0.75") double equityProperty,
    @Key(doc = "Equity with spread.", orElse = "0.75") double equitySpread,
    @Key(doc = "Property with spread.", orElse = "0.5") double propertySpread,
    @Key(doc = "Market risk with life risk, which is lapse alone here.", orElse = "0.25")
        double marketLife) {
  public Correlations {
    Require.fraction(rateUp, 0, 1, "rateUp");
    Require.fraction(rateDown, 0, 1, "rateDown");
    Require.fraction(equityProperty, 0, 1, "equityProperty");
    Require.fraction(equitySpread, 0, 1, "equitySpread");
    Require.fraction(propertySpread, 0, 1, "propertySpread");
    Require.fraction(marketLife, 0, 1, "marketLife");
  }

  /**
   * The SCR, from the mean of each {@link Metric}. A shock that brings a gain counts for nothing.
   */
  double scr(double[] means) {
    double up = loss(means, Metric.RATE_UP);
    double down = loss(means, Metric.RATE_DOWN);
    double equity = loss(means, Metric.EQUITY);
    double property = loss(means, Metric.PROPERTY);
    double spread = loss(means, Metric.SPREAD);
    double rate = Math.max(up, down);
    double crossed =
        (up > down ? rateUp : rateDown) * rate * (equity + property + spread)
            + equityProperty * equity * property
            + equitySpread * equity * spread
            + propertySpread * property * spread;
    double market =
        Math.sqrt(
            rate * rate + equity * equity + property * property + spread * spread + 2 * crossed);
    double lasting = Math.max(loss(means, Metric.LAPSE_UP), loss(means, Metric.LAPSE_DOWN));
    double life = Math.max(lasting, loss(means, Metric.MASS_LAPSE));
    return Math.sqrt(market * market + life * life + 2 * marketLife * market * life);
  }

  private static double loss(double[] means, Metric shock) {
    return Math.max(0, shock.in(means));
  }
}

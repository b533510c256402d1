package dev.provisor.liability;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.RatePath;
import dev.provisor.rates.Vasicek;
import dev.provisor.text.Message;

/**
 * The served rate less the short rate, before any floor: dx = speed (mean - x) dt + volatility dW.
 */
public record Spread(
    @Key(doc = "Spread today.") double initial,
    @Key(doc = "Level that the spread reverts to.", orElse = "0", assumed = true) double mean,
    @Key(doc = "Speed of mean reversion, a year.", orElse = "0", assumed = true) double speed,
    @Key(doc = "Absolute volatility of the spread, a year.", orElse = "0", assumed = true)
        double volatility,
    @Key(doc = "Correlation with the short rate.", orElse = "0") double rateCorrelation) {

  static final Spread NONE = new Spread(0, 0, 0, 0, 0);

  public Spread {
    Vasicek.check(initial, mean, speed, volatility);
    Require.fraction(rateCorrelation, -1, 1, "rateCorrelation");
  }

  RatePath path(double length, int steps) {
    return new Vasicek(initial, mean, speed, volatility).path(length, steps, 0);
  }

  Message describe() {
    if (equals(NONE)) {
      return message("liability.noSpread");
    }
    return message("liability.spread", initial, mean, speed, volatility, rateCorrelation);
  }
}

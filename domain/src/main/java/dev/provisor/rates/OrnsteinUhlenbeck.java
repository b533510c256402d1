package dev.provisor.rates;

import dev.provisor.keys.Key;

/** The keys of a spread or a rate of inflation x, with dx = speed (mean - x) dt + volatility dW. */
public record OrnsteinUhlenbeck(
    @Key(doc = "Value today.") double initial,
    @Key(doc = "Level that it reverts to.") double mean,
    @Key(doc = "Speed of mean reversion, a year.") double speed,
    @Key(doc = "Absolute volatility, a year.") double volatility) {

  public OrnsteinUhlenbeck {
    Vasicek.check(initial, mean, speed, volatility);
  }

  /** The short rate of the same law, which has the paths and the formulas. */
  public Vasicek asRate() {
    return new Vasicek(initial, mean, speed, volatility);
  }
}

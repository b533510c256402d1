package dev.provisor.formulas;

import dev.provisor.gaussian.PinnedWindow;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Decay;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * One unit of a bond fund, worth price x (1 - duration x the change in its yield). The log of yield
 * + shift is an Ornstein-Uhlenbeck process.
 */
public record BondFund(
    @Key(doc = "Name shown in the results. Its position if there is none.") Optional<String> name,
    @Key(doc = "Purchase cost.", money = Key.Money.PER_UNIT) double cost,
    @Key(doc = "Market price today.", money = Key.Money.PER_UNIT) double price,
    @Key(doc = "Price at the year end.") double closingPrice,
    @Key(doc = "Modified duration, in years.") double duration,
    @Key(doc = "Yield today.") double initialYield,
    @Key(doc = "Median yield in the long run.") double longRunYield,
    @Key(doc = "Speed of mean reversion, a year.") double speed,
    @Key(doc = "Volatility of the log of yield + shift, a year.") double volatility,
    @Key(doc = "Yields stay above minus this.", orElse = "0.02") double shift) {

  public BondFund {
    Require.between(cost, 1e-9, 1e15, "cost");
    Require.between(price, 1e-9, 1e15, "price");
    Require.between(duration, 0.01, 100, "duration");
    Require.fraction(shift, 0, 0.5, "shift");
    Require.fraction(initialYield, 1e-6 - shift, 0.5, "initialYield");
    Require.fraction(longRunYield, 1e-6 - shift, 0.5, "longRunYield");

    Require.between(speed, 0, 1, "speed");
    Require.fraction(volatility, 0.001, 3, "volatility");
    Require.between(
        closingPrice, 1e-9, price * (1 + duration * (initialYield + shift)), "closingPrice");
  }

  /**
   * The crossing formula's error grows as the square of the speed: about half a point at this one.
   */
  boolean revertsFast() {
    return speed > 0.4;
  }

  /** The fund is under its barrier while the log yield is above a level. */
  KnownYear year(double threshold) {
    Decay decay = new Decay(speed);
    double level = logYield(threshold * cost);
    double mean = FastMath.log(longRunYield + shift);
    double end = logYield(closingPrice);
    double pull = decay.left(0.5) / (1 + decay.left(1));
    double mid = mean + pull * (logYield(price) - mean + end - mean);
    double variance = volatility * volatility * decay.variance(0.5);
    PinnedWindow window =
        new PinnedWindow(
            mid - level,
            Math.sqrt(variance / (1 + decay.left(1))),
            end - level,
            2 * decay.left(0.5) / variance);
    return new KnownYear(cost, price, closingPrice, window);
  }

  /** A price that no yield gives is put as far off as a double allows. */
  private double logYield(double value) {
    return FastMath.log(
        Math.max(Double.MIN_NORMAL, initialYield + shift + (1 - value / price) / duration));
  }
}

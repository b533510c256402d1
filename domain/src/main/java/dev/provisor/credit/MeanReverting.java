package dev.provisor.credit;

import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.Vasicek;
import org.apache.commons.math3.util.FastMath;

/** A Gaussian spread, ds = speed (mean - s) dt + volatility dW, that marks bonds up or down. */
public record MeanReverting(
    @Key(doc = "Spread today.") double initial,
    @Key(doc = "Level that the spread reverts to.") double mean,
    @Key(doc = "Speed of mean reversion, a year.") double speed,
    @Key(doc = "Absolute volatility of the spread, a year.") double volatility,
    @Key(doc = "Sensitivity of the bonds to the spread, in years.", orElse = "5", assumed = true)
        double duration)
    implements Credit {
  public MeanReverting {
    Require.rate(initial, "initial");
    Require.rate(mean, "mean");
    Vasicek.checkDynamics(speed, volatility);
    Require.between(duration, 0, 50, "duration");
  }

  public Vasicek spread() {
    return new Vasicek(initial, mean, speed, volatility);
  }

  /** The price of the risky bonds over that of the same flows free of risk. */
  public double priceRatio(double spread) {
    return FastMath.exp(-duration * spread);
  }

  @Override
  public String describe() {
    return "The credit spread is Gaussian: "
        + spread().phrase()
        + ". Bonds have a spread duration of "
        + Names.of(duration)
        + " years, and do not default.";
  }
}

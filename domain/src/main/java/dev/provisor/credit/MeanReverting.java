package dev.provisor.credit;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.OrnsteinUhlenbeck;
import org.apache.commons.math3.util.FastMath;

/** A Gaussian spread, ds = speed (mean - s) dt + volatility dW, that marks bonds up or down. */
public record MeanReverting(
    @Embedded OrnsteinUhlenbeck process,
    @Key(doc = "Sensitivity of the bonds to the spread, in years.", orElse = "5", assumed = true)
        double duration)
    implements Credit {
  public MeanReverting {

    Require.between(duration, 0, 50, "duration");
  }

  /** The price of the risky bonds over that of the same flows free of risk. */
  public double priceRatio(double spread) {
    return FastMath.exp(-duration * spread);
  }

  @Override
  public String describe() {
    return "The credit spread is Gaussian: "
        + process.asRate().phrase()
        + ". Bonds have a spread duration of "
        + Names.of(duration)
        + " years, and do not default.";
  }
}

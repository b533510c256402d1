package dev.provisor.validation;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Optional;

/** The largest gaps with which a set is fit for use, each as a share of the right figure. */
public record Tolerance(
    @Key(doc = "For deflators and deflated zero-coupon bonds, over today's price.", orElse = "0.02")
        double curve,
    @Key(doc = "For deflated assets, over today's price.", orElse = "0.05") double assets,
    @Key(
            doc =
                "For the implied volatility of an option, over that of the market or of the model.",
            orElse = "0.1")
        double volatility) {
  public static final Tolerance DEFAULT = new Tolerance(0.02, 0.05, 0.1);

  public Tolerance {
    Require.fraction(curve, 1e-6, 0.5, "curve");
    Require.fraction(assets, 1e-6, 0.5, "assets");
    Require.fraction(volatility, 1e-6, 1, "volatility");
  }

  /** Moments, dependence and the options of a check have none. */
  Optional<Double> of(Check check) {
    return check.isPositivePrice()
        ? Optional.of(check.isAsset() ? assets : curve)
        : Optional.empty();
  }
}

package dev.provisor.closing;

import dev.provisor.accounting.LiquidityProvision;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;

/** The keys of the liquidity-risk provision (PRE). */
public record Liquidity(
    @Key(doc = "PRE held at the last closing.", orElse = "0") double opening,
    @Key(doc = "Years over which it takes up a latent loss.", orElse = "3") int years,
    @Key(
            doc =
                "Net latent gain of the other assets that it covers, such as property. Negative for a loss; held constant.",
            orElse = "0")
        double otherLatentGain) {
  public Liquidity {
    Require.notNegative(opening, "opening");
    Require.between(years, 1, 8, "years");
    Require.finite(otherLatentGain, "otherLatentGain");
  }

  LiquidityProvision rule(int closingsPerYear) {
    return new LiquidityProvision(years * closingsPerYear);
  }
}

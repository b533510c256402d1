package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;

/** The two real-world views: of the assets, and of assets and liabilities. */
public record RealWorld(
    @Key(doc = "Years projected.", orElse = "10") int horizon,
    @Key(
            doc = "Market price of rate risk: the rate's drift gains this times its volatility.",
            orElse = "0")
        double rateRiskPrice,
    @Key(doc = "Ruin is own funds at market value under this share of today's.", orElse = "0.5")
        double ruinThreshold,
    @Key(
            doc = "Level of the quantile of the lowest ratio of wealth to commitments.",
            orElse = "0.05")
        double wealthLevel) {
  public RealWorld {
    Require.between(horizon, 1, 60, "horizon");
    Require.between(rateRiskPrice, -2, 2, "rateRiskPrice");
    Require.fraction(ruinThreshold, 0, 2, "ruinThreshold");
    Require.level(wealthLevel, "wealthLevel");
  }

  Message describe() {
    return message("allocation.realWorld", horizon, ruinThreshold, wealthLevel);
  }
}

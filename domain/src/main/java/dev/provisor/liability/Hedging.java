package dev.provisor.liability;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;

/** A delta hedge of the death guarantee, traded at fixed dates in the real world. */
public record Hedging(
    @Key(doc = "Trading dates a year.", orElse = "52") int tradesPerYear,
    @Key(doc = "Cost of a trade, over the units and bonds traded.", orElse = "0.001")
        double transactionCost,
    @Key(doc = "Real-world return of the unit above the risk-free rate.", orElse = "0")
        double riskPremium,
    @Key(doc = "Level of the quantile of the cost.", orElse = "0.995") double level,
    @Key(doc = "Real-world paths.", orElse = "20000") long paths) {

  public Hedging {
    Require.between(tradesPerYear, 1, 365, "tradesPerYear");
    Require.fraction(transactionCost, 0, 0.05, "transactionCost");
    Require.rate(riskPremium, "riskPremium");
    Require.level(level, "level");
    Require.between((double) paths, 100, 1e8, "paths");
    double needed = Math.ceil(5 / Math.min(level, 1 - level) - 1e-6);
    Require.that(paths >= needed, "paths", message("liability.fewHedgePaths", paths, needed));
  }
}

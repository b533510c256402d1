package dev.provisor.solvency;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;

/**
 * One lognormal equity. Over the first year, in the real world, dS = drift S dt + realVolatility S
 * dW. Whenever the guarantee is priced, dS = rate S dt + impliedVolatility S dW.
 */
public record Market(
    @Key(doc = "Risk-free rate, continuously compounded.") double rate,
    @Key(doc = "Real-world drift of the equity over the first year.") double drift,
    @Key(doc = "Real-world volatility of the equity over the first year.") double realVolatility,
    @Key(doc = "Risk-neutral volatility, which prices the guarantee.") double impliedVolatility) {

  public Market {
    Require.rate(rate, "rate");
    Require.rate(drift, "drift");
    Require.fraction(realVolatility, 0, 1, "realVolatility");
    Require.fraction(impliedVolatility, 0, 1, "impliedVolatility");
  }
}

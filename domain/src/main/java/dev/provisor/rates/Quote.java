package dev.provisor.rates;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;

/** A point of a curve. */
public record Quote(
    @Key(doc = "Maturity, in years.") double maturity,
    @Key(doc = "Rate at that maturity, compounded once a year.") double rate) {
  public static final int LONGEST = 200;

  public Quote {
    Require.between(maturity, 0.001, LONGEST, "maturity");
    Require.rate(rate, "rate");
  }
}

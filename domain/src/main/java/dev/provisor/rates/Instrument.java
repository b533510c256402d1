package dev.provisor.rates;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;

/** What the rates of a curve are quoted on. */
public enum Instrument {
  /** Zero-coupon bonds. */
  ZERO,
  /** Par swaps, whose fixed leg pays once a year. */
  SWAP;

  /** What the instrument pays for a price of 1 today: the amounts, by date. */
  NavigableMap<Double, Double> flows(Quote quote) {
    NavigableMap<Double, Double> flows = new TreeMap<>();
    if (this == ZERO) {
      flows.put(quote.maturity(), FastMath.pow(1 + quote.rate(), quote.maturity()));
    } else {
      for (int year = 1; year <= quote.maturity(); year++) {
        flows.put((double) year, quote.rate() + (year == quote.maturity() ? 1 : 0));
      }
    }
    return flows;
  }
}

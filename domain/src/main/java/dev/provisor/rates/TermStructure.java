package dev.provisor.rates;

import org.apache.commons.math3.util.FastMath;

/** A curve at every maturity, in years. Rates are continuously compounded unless said otherwise. */
public interface TermStructure {
  /** The logarithm of today's price of 1 paid at a maturity. */
  double logDiscount(double maturity);

  /** The instantaneous forward rate; where it jumps, the value just after. */
  double forward(double maturity);

  default double discount(double maturity) {
    return FastMath.exp(logDiscount(maturity));
  }

  /** The zero-coupon rate, compounded once a year. */
  default double annualRate(double maturity) {
    return FastMath.expm1(-logDiscount(maturity) / maturity);
  }
}

package dev.provisor.solvency;

import dev.provisor.market.Black;
import dev.provisor.market.BlackScholes.LogReturn;
import org.apache.commons.math3.util.FastMath;

/**
 * The put that tops the policyholders' share up to the guaranteed amount, as seen from one date.
 * Amounts are discounted to that date, so the equity has no drift.
 *
 * @param strike the guaranteed amount less the policyholders' cash; 0 if the cash covers it
 * @param units the policyholders' equity when its price is 1
 * @param logReturn that of the discounted price, from this date to maturity
 */
record Guarantee(double strike, double units, LogReturn logReturn) {
  double closedForm(double price) {
    return new Black(units * price, logReturn.deviation() * logReturn.deviation()).put(strike);
  }

  /** The width of the range of the payment: the strike, or 0 if the payment is certain. */
  double range() {
    return units * logReturn.deviation() == 0 ? 0 : strike;
  }

  /** The discounted payment, at a discounted final price. */
  double payoff(double price) {
    return Math.max(0, strike - units * price);
  }

  /** The discounted payment on the path from a price that a standard normal draw picks. */
  double payoff(double price, double draw) {
    return payoff(price * FastMath.exp(logReturn.at(draw)));
  }
}

package dev.provisor.impairment;

import dev.provisor.rates.Decay;
import dev.provisor.rates.GaussianRate;
import org.apache.commons.math3.util.FastMath;

/**
 * The law of x = ln(price / cost) for a line: start + trend t + exposure (integral of r) +
 * volatility W.
 *
 * @param exposure 1, or 0 for a line with a drift of its own
 */
record LogPrice(
    Line line, double trend, double exposure, double rateCorrelation, GaussianRate rates) {

  static LogPrice of(PddModel model, int index) {
    Portfolio portfolio = model.portfolio();
    Line line = portfolio.lines().get(index);
    double convexity = line.volatility() * line.volatility() / 2;
    return new LogPrice(
        line,
        line.drift().orElse(portfolio.riskPremium()) - line.dividendYield() - convexity,
        line.drift().isPresent() ? 0 : 1,
        portfolio.rateCorrelation().of(index),
        model.gaussian());
  }

  /** Whether the price, or all that matters of it, is known in advance. */
  boolean isCertain() {
    return (line.volatility() == 0 && exposure * rates.volatility() == 0)
        || line.price() == 0
        || line.cost() == 0;
  }

  double start() {
    return FastMath.log(line.price() / line.cost());
  }

  /** The expected change since today, given the integral of the expected rate. */
  double growth(double time, double rateIntegral) {
    return trend * time + exposure * rateIntegral;
  }

  double mean(double time) {
    return start() + growth(time, rates.expectedIntegral(time));
  }

  /** The covariance of x(time) with its own W(time). */
  double withBrownian(double time) {
    return line.volatility() * time + rateCorrelation * rateLoad() * decay().secondIntegral(time);
  }

  /** What x(1) gains when W drifts at one speed for six months, then at another. */
  double firstYearShift(double early, double late) {
    return early * (withBrownian(1) - withBrownian(0.5)) + late * withBrownian(0.5);
  }

  double variance(double time) {
    return covariance(time, time);
  }

  double covariance(double early, double late) {
    Decay decay = decay();
    double volatility = line.volatility();
    double load = decay.integral(early);
    double onward = decay.integral(late - early);
    double cross = 2 * decay.secondIntegral(early) + onward * load;
    double own = decay.integralVariance(early) + onward * load * load / 2;
    return volatility * volatility * early
        + volatility * rateCorrelation * rateLoad() * cross
        + rateLoad() * rateLoad() * own;
  }

  /**
   * k such that a bridge over a step, at gaps a and b under the barrier, crosses with exp(-k a b).
   */
  double crossingRate(double length) {
    return Math.min(1e30, 2 / (line.volatility() * line.volatility() * length));
  }

  /** The weight, in the rate's motion, of the part that is independent of the line's. */
  double apart() {
    return Math.sqrt(1 - rateCorrelation * rateCorrelation);
  }

  private double rateLoad() {
    return exposure * rates.volatility();
  }

  private Decay decay() {
    return new Decay(rates.speed());
  }
}

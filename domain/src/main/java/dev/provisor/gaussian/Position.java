package dev.provisor.gaussian;

import dev.provisor.accounting.Monitoring;
import dev.provisor.accounting.Trigger;
import org.apache.commons.math3.util.FastMath;

/** A line as the fast estimator sees it. Cost, price and provision are today's, for one unit. */
public record Position(
    double quantity,
    double cost,
    double price,
    double provision,
    Trigger trigger,
    LogPrice logPrice) {

  /** Returns it with another volatility, which is independent of the rate. */
  public Position withVolatility(double volatility) {
    LogPrice other =
        new LogPrice(logPrice.drift(), volatility, logPrice.exposure(), 0, logPrice.rates());
    return new Position(quantity, cost, price, provision, trigger, other);
  }

  /** Returns a position that is never charged. */
  Position emptied() {
    return new Position(0, 0, 0, 0, trigger, logPrice);
  }

  /** Whether its charges are known in advance. */
  boolean isCertain() {
    return logPrice.isCertain() || price == 0 || cost == 0;
  }

  /** Returns ln(price / cost) today. */
  double logMoneyness() {
    return FastMath.log(price / cost);
  }

  /** Returns the mean of ln(price / cost) at a time. */
  double meanLogMoneyness(double time) {
    return logMoneyness() + logPrice.mean(time);
  }

  /** Returns today's cost less provision, as a share of cost. */
  double netBookShare() {
    return 1 - provision / cost;
  }

  double logBarrier() {
    return FastMath.log(trigger.barrier());
  }

  double logClosingLevel() {
    return FastMath.log(trigger.closingLevel());
  }

  /** Returns the time between two looks at the price: 0 under continuous monitoring. */
  double lookInterval() {
    Monitoring monitoring = trigger.monitoring();
    return monitoring.isDiscrete() ? 1.0 / monitoring.looksPerYear() : 0;
  }
}

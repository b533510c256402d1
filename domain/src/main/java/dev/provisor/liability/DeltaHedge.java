package dev.provisor.liability;

import dev.provisor.market.BlackScholes.LogReturn;
import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Follows the Black-Scholes hedge of a strip of yearly puts along a path. Amounts are discounted on
 * today's curve, so bonds keep their value and the hedge gains on its units alone.
 */
final class DeltaHedge {
  private static final double TABLE_BOUND = 8;
  private static final int POINTS_PER_UNIT = 512;

  /**
   * A table of the normal distribution function, which a path needs thousands of times. Linear
   * interpolation is within 2e-7.
   */
  private static final double[] CDF =
      IntStream.rangeClosed(0, (int) (2 * TABLE_BOUND * POINTS_PER_UNIT) + 1)
          .mapToDouble(i -> Gaussian.cdf((double) i / POINTS_PER_UNIT - TABLE_BOUND))
          .toArray();

  private final UnitLinked contract;
  private final Hedging hedging;
  private final double[] claims;
  private final double[] strikes;
  private final double[] logStrikes;

  /** The standard deviation of the log price over a number of trading periods. */
  private final double[] deviations;

  private final double premium;
  private double units;
  private double bonds;

  /**
   * What one path costs on top of the premium.
   *
   * @param error the claims, less the premium and the hedge's gains
   */
  record Cost(double error, double transactions) {}

  DeltaHedge(UnitLinkedBook book, Hedging hedging) {
    this.hedging = hedging;
    contract = book.contract();
    claims = contract.claims(book.surrender().structural());
    strikes = new double[claims.length];
    Arrays.setAll(strikes, year -> contract.floor() * book.rates().discount(year + 1));
    logStrikes = Arrays.stream(strikes).map(FastMath::log).toArray();
    // The floor avoids a division by zero in d1 and d2.
    double volatility = Math.max(1e-12, contract.volatility());
    deviations = new double[claims.length * hedging.tradesPerYear() + 1];
    Arrays.setAll(deviations, k -> volatility * Math.sqrt((double) k / hedging.tradesPerYear()));
    rebalance(0, FastMath.log(contract.reserve()));
    premium = bonds + units * contract.reserve();
  }

  /** The price of the puts, which buys the first hedge. */
  double premium() {
    return premium;
  }

  int periods() {
    return deviations.length - 1;
  }

  /** One standard normal draw a period. */
  Cost follow(double[] draws) {
    int perYear = hedging.tradesPerYear();
    LogReturn step = LogReturn.of(hedging.riskPremium(), contract.volatility(), 1.0 / perYear);
    double price = contract.reserve();
    double logPrice = FastMath.log(price);
    rebalance(0, logPrice);
    double traded = bonds - units * price;
    double error = -premium;
    for (int date = 1; date <= periods(); date++) {
      logPrice += step.at(draws[date - 1]);
      double next = FastMath.exp(logPrice);
      error -= units * (next - price);
      price = next;
      if (date % perYear == 0) {
        int year = date / perYear - 1;
        error += claims[year] * Math.max(0, strikes[year] - price);
      }
      double unitsBefore = units;
      double bondsBefore = bonds;
      rebalance(date, logPrice);
      traded += Math.abs(units - unitsBefore) * price + Math.abs(bonds - bondsBefore);
    }
    return new Cost(error, hedging.transactionCost() * traded);
  }

  /** Each put still alive calls for -N(-d1) units and strike x N(-d2) in bonds. */
  private void rebalance(int date, double logPrice) {
    int perYear = hedging.tradesPerYear();
    units = 0;
    bonds = 0;
    for (int year = date / perYear; year < claims.length; year++) {
      double deviation = deviations[(year + 1) * perYear - date];
      double moneyness = (logStrikes[year] - logPrice) / deviation;
      units -= claims[year] * cdf(moneyness - deviation / 2);
      bonds += claims[year] * strikes[year] * cdf(moneyness + deviation / 2);
    }
  }

  private static double cdf(double x) {
    if (Math.abs(x) >= TABLE_BOUND) {
      return x > 0 ? 1 : 0;
    }
    double place = (x + TABLE_BOUND) * POINTS_PER_UNIT;
    int left = (int) place;
    return CDF[left] + (place - left) * (CDF[left + 1] - CDF[left]);
  }
}

package dev.provisor.rates;

import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/**
 * A swaption or a caplet in the market model. The shifted swap rate is taken as lognormal, with its
 * sensitivities to the forward rates frozen at today's curve (Hull and White's refinement of
 * Rebonato's formula). That is exact for a caplet on a whole year.
 */
public final class LmmSwaption {
  private final double expiry;
  private final double annuity;
  private final double rate;

  /** The first year that the swap covers, at least in part. */
  private final int first;

  /** For each year from the first: 1 / (1 + F), and the slope of the swap rate in ln(1 + F). */
  private final double[] discounts;

  private final double[] slopes;

  /** Works out all that depends on the curve alone, which a calibration then reuses. */
  public LmmSwaption(Swap swap, TermStructure today) {
    expiry = swap.start();
    annuity = swap.annuity(today);
    rate = swap.rate(today);
    first = (int) expiry;
    discounts = new double[(int) Math.ceil(swap.end()) - first];
    slopes = new double[discounts.length];
    for (int k = 0; k < discounts.length; k++) {
      discounts[k] = Lmm.yearDiscount(today, first + k);
    }
    for (int i = 0; i <= swap.payments(); i++) {
      double date = expiry + i * swap.period();
      double flow = i == 0 ? -1 : rate * swap.period() + (i == swap.payments() ? 1 : 0);
      double value = flow * today.discount(date) / annuity;
      for (int k = 0; k < slopes.length && first + k < date; k++) {
        slopes[k] += value * Math.min(1, date - first - k);
      }
    }
  }

  /** Today's price of the option to pay a fixed rate. */
  public double payer(LmmVolatility volatility, double strike) {
    double shifted = rate + volatility.shift();
    double fixed = strike + volatility.shift();
    double deviation = Math.sqrt(normalVariance(volatility)) / shifted;
    if (!(deviation > 0 && fixed > 0)) {
      return annuity * Math.max(0, rate - strike);
    }
    double d = FastMath.log(shifted / fixed) / deviation + deviation / 2;
    return annuity * (shifted * Gaussian.cdf(d) - fixed * Gaussian.cdf(d - deviation));
  }

  /** The variance of the swap rate at expiry, if it kept today's absolute volatilities. */
  private double normalVariance(LmmVolatility volatility) {
    double variance = 0;
    for (int year = 0; year < expiry; year++) {
      double level = 0;
      double slope = 0;
      double curvature = 0;
      for (int k = 0; k < slopes.length; k++) {
        double exposure = slopes[k] * volatility.weight(first + k, discounts[k]);
        double[] loadings = volatility.loadings(first + k - year);
        level += exposure * loadings[0];
        slope += exposure * loadings[1];
        curvature += exposure * loadings[2];
      }
      variance +=
          (level * level + slope * slope + curvature * curvature)
              * volatility.level().variance(year, Math.min(expiry, year + 1.0));
    }
    return variance;
  }
}

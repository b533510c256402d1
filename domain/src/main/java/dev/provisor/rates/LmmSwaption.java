package dev.provisor.rates;

import static dev.provisor.rates.LmmVolatility.FACTORS;

import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * A swaption or a caplet in the market model. The shifted swap rate is taken as lognormal, which is
 * exact for a caplet on a whole year. Its volatility is the sum over the payments of flow x bond
 * volatility x bond / annuity.
 *
 * <p>Rebonato's formula freezes each bond / annuity at today's value, which overprices options on
 * long swaps by about 1%. Here it follows its median under the annuity's measure, exp(-V / 2) times
 * today's value, where V is the variance of its logarithm so far.
 */
public final class LmmSwaption {
  private final Swap swap;
  private final double annuity;
  private final double rate;

  /** The first year that the swap covers, at least in part. */
  private final int first;

  /** 1 / (1 + F) for each year from the first. */
  private final double[] discounts;

  /** For each payment, today's value of a fixed rate of 1 over the annuity. */
  private final double[] shares;

  /** Works out all that depends on the curve alone, which a calibration then reuses. */
  public LmmSwaption(Swap swap, TermStructure today) {
    this.swap = swap;
    annuity = swap.annuity(today);
    rate = swap.rate(today);
    first = (int) swap.start();
    discounts = new double[(int) Math.ceil(swap.end()) - first];
    Arrays.setAll(discounts, k -> Lmm.yearDiscount(today, first + k));
    shares = new double[swap.payments()];
    Arrays.setAll(shares, i -> swap.period() * today.discount(swap.date(i + 1)) / annuity);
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

  /** The variance of the swap rate at expiry, if the forward rates kept today's volatilities. */
  private double normalVariance(LmmVolatility volatility) {
    double[][] bonds = new double[FACTORS][shares.length];
    double[] variances = new double[shares.length];
    double[] weights = new double[shares.length];
    double[] ofAnnuity = new double[FACTORS];
    double variance = 0;
    for (int year = 0; year < swap.start(); year++) {
      double level = volatility.level().variance(year, Math.min(swap.start(), year + 1.0));
      fillBondLoadings(volatility, year, bonds);
      for (int factor = 0; factor < FACTORS; factor++) {
        ofAnnuity[factor] = dot(shares, bonds[factor]);
      }
      double total = 0;
      for (int i = 0; i < shares.length; i++) {
        double added = 0;
        for (int factor = 0; factor < FACTORS; factor++) {
          double gap = bonds[factor][i] - ofAnnuity[factor];
          added += level * gap * gap;
        }
        weights[i] = shares[i] * FastMath.exp(-(variances[i] + added / 2) / 2);
        variances[i] += added;
        total += weights[i];
      }
      int last = shares.length - 1;
      for (double[] loadings : bonds) {
        double ofNotional = weights[last] / swap.period() * loadings[last];
        double ofRate = (rate * dot(weights, loadings) + ofNotional) / total;
        variance += level * ofRate * ofRate;
      }
    }
    return variance;
  }

  /** By factor and payment, the loading in a year of the log of the bond's forward price. */
  private void fillBondLoadings(LmmVolatility volatility, int year, double[][] bonds) {
    for (int i = 0; i < shares.length; i++) {
      for (double[] loadings : bonds) {
        loadings[i] = i == 0 ? 0 : loadings[i - 1];
      }
      double from = swap.date(i);
      double to = swap.date(i + 1);
      for (int k = (int) from; k < to; k++) {
        double covered = Math.min(to, k + 1.0) - Math.max(from, k);
        double size = covered * volatility.weight(k, discounts[k - first]);
        for (int factor = 0; factor < FACTORS; factor++) {
          bonds[factor][i] += size * volatility.loadings(k - year)[factor];
        }
      }
    }
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}

package dev.provisor.rates;

import static dev.provisor.rates.LmmVolatility.FACTORS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * Steps the market model through its deflated bonds, as Glasserman and Zhao do, so that no step
 * lets in arbitrage. M(k) is the deflated price of the bond that ends at year k, over its price
 * today. A substep multiplies it by exp(-S . dW - |S|^2 dt / 2), of mean 1, where S sums the
 * volatilities of ln(1 + F) over the years between the numeraire's bond and k.
 *
 * <p>Between whole years M is linear in the maturity. Every bond is then a martingale that starts
 * from today's curve, and the deflator is the deflated bond that ends now.
 */
final class LmmPath implements RatePath {
  /** A substep misses the skew that builds up within it, which matters most to short options. */
  private static final int EARLY_YEARS = 3;

  private static final int EARLY_SUBSTEPS_A_YEAR = 12;
  private static final int LATER_SUBSTEPS_A_YEAR = 4;
  private static final double ROUNDING = 1e-9;

  private final TermStructure today;
  private final LmmVolatility volatility;
  private final double length;
  private final double riskPriceShift;
  private final double[] forwards;

  /** Today's log price of the bond of a term that starts at each step. */
  private final Map<Double, double[]> logPrices = new HashMap<>();

  /** By step and substep, the deviation of a factor's move. */
  private final double[][] deviations;

  /** By step, the standard normals of each substep and factor, kept to add later years. */
  private final double[][] shocks;

  private double[] yearDiscounts = {};
  private double[] logRatios = {};
  private int now;

  LmmPath(
      TermStructure today, LmmVolatility volatility, double length, int steps, double riskPrice) {
    this.today = today;
    this.volatility = volatility;
    this.length = length;
    riskPriceShift = riskPrice * Math.sqrt(length);
    forwards = new double[steps + 1];
    Arrays.setAll(forwards, step -> today.forward(step * length));
    deviations = new double[steps][];
    Arrays.setAll(deviations, this::deviations);
    shocks = new double[steps][];
    Arrays.setAll(shocks, step -> new double[FACTORS * deviations[step].length]);
    reach(0);
  }

  /** The move of each factor over the step, then what shares it out among the substeps. */
  @Override
  public int draws() {
    return FACTORS * substeps(0);
  }

  @Override
  public void restart() {
    now = 0;
    Arrays.fill(logRatios, 0);
  }

  @Override
  public void advance(double[] normals, int from) {
    int count = deviations[now].length;
    for (int factor = 0; factor < FACTORS; factor++) {
      double rest =
          Math.sqrt(count) * (normals[from + factor] + (factor == 0 ? riskPriceShift : 0));
      for (int i = 0; i < count - 1; i++) {
        // A Brownian bridge: the next move, given the sum of those that are left.
        double share = 1.0 / (count - i);
        double move =
            share * rest + Math.sqrt(1 - share) * normals[from + FACTORS * (i + 1) + factor];
        shocks[now][FACTORS * i + factor] = move;
        rest -= move;
      }
      shocks[now][FACTORS * (count - 1) + factor] = rest;
    }
    step(now++);
  }

  /** The slope of the log price of the shortest bonds. */
  @Override
  public double rate() {
    int year = year(now * length);
    double change = FastMath.expm1(logRatios[year + 1] - logRatios[year]);
    return forwards[now] - change / (1 + (now * length - year) * change);
  }

  /** The logarithm of the numeraire. */
  @Override
  public double integral() {
    return -logDeflated(0);
  }

  @Override
  public double zeroCoupon(double term) {
    return FastMath.exp(logDeflated(term) - logDeflated(0));
  }

  private double logDeflated(double term) {
    double logPrice = logPrices.computeIfAbsent(term, this::logPrices)[now];
    double maturity = now * length + term;
    int year = year(maturity);
    double share = maturity - year;
    return logPrice
        + logRatios[year]
        + (share < ROUNDING
            ? 0
            : FastMath.log1p(share * FastMath.expm1(logRatios[year + 1] - logRatios[year])));
  }

  private double[] logPrices(double term) {
    reach(term);
    double[] prices = new double[forwards.length];
    Arrays.setAll(prices, step -> today.logDiscount(step * length + term));
    return prices;
  }

  /**
   * Adds the years that bonds of a term need, and takes the path's steps again. No year depends on
   * a later one, so those that were there keep their values.
   */
  private void reach(double term) {
    int years = year(shocks.length * length + term) + 2;
    if (years > yearDiscounts.length) {
      yearDiscounts = new double[years];
      Arrays.setAll(yearDiscounts, year -> Lmm.yearDiscount(today, year));
      logRatios = new double[years + 1];
      for (int step = 0; step < now; step++) {
        step(step);
      }
    }
  }

  private void step(int step) {
    int count = deviations[step].length;
    for (int i = 0; i < count; i++) {
      substep(year((step + (i + 0.5) / count) * length), deviations[step][i], shocks[step], i);
    }
  }

  /** The bond that ends with the year is the numeraire, so its deflated price does not move. */
  private void substep(int year, double deviation, double[] normals, int index) {
    double levelShock = normals[FACTORS * index];
    double slopeShock = normals[FACTORS * index + 1];
    double curvatureShock = normals[FACTORS * index + 2];
    double before = logRatios[year + 1];
    double[] own = volatility.loadings(0);
    double stub = deviation * weight(year, before - logRatios[year]);
    logRatios[year] +=
        stub * (own[0] * levelShock + own[1] * slopeShock + own[2] * curvatureShock)
            - stub * stub * (own[0] * own[0] + own[1] * own[1] + own[2] * own[2]) / 2;
    double level = 0;
    double slope = 0;
    double curvature = 0;
    for (int k = year + 1; k < yearDiscounts.length; k++) {
      double[] loadings = volatility.loadings(k - year);
      double size = deviation * weight(k, logRatios[k + 1] - before);
      level += size * loadings[0];
      slope += size * loadings[1];
      curvature += size * loadings[2];
      before = logRatios[k + 1];
      logRatios[k + 1] -=
          level * (levelShock + level / 2)
              + slope * (slopeShock + slope / 2)
              + curvature * (curvatureShock + curvature / 2);
    }
  }

  private double weight(int year, double logChange) {
    return volatility.weight(year, yearDiscounts[year] * FastMath.exp(logChange));
  }

  private double[] deviations(int step) {
    double[] values = new double[substeps(step)];
    double part = length / values.length;
    double start = step * length;
    Arrays.setAll(
        values,
        i -> Math.sqrt(volatility.level().variance(start + i * part, start + (i + 1) * part)));
    return values;
  }

  private int substeps(int step) {
    int aYear = year(step * length) < EARLY_YEARS ? EARLY_SUBSTEPS_A_YEAR : LATER_SUBSTEPS_A_YEAR;
    return (int) Math.ceil(length * aYear - ROUNDING);
  }

  private static int year(double time) {
    return (int) (time + ROUNDING);
  }
}

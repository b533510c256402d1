package dev.provisor.fund;

import dev.provisor.impairment.Line;
import dev.provisor.market.AssetModel;
import dev.provisor.market.BlackScholes;
import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.RatePath;
import dev.provisor.rates.ShortRate;
import dev.provisor.stats.Gaussian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * Draws the scenarios of a fund, half a year at a time, for one thread. A scenario depends on the
 * seed and on its number alone, so every allocation and every shock meets the same ones.
 */
public final class FundScenarios {
  private static final double HALF = 0.5;

  private final Fund fund;
  private final Optional<Double> riskPrice;
  private final int years;
  private final List<Line> lines;
  private final int[] leaders;
  private final RatePath rate;
  private final AssetModel.Step propertyStep;
  private final double[] propertyDraws;
  private final List<AssetModel.Step> lineSteps;
  private final PathNormals normals;
  private final double[] logPrices;
  private final double[] shocks;
  private double logProperty;
  private double[] draws = {};
  private int used;
  private long next = Long.MAX_VALUE;

  /**
   * What is drawn.
   *
   * @param riskPrice the market price of rate risk in the real world; empty for the risk-neutral
   *     one
   */
  public record World(ShortRate rates, Optional<Double> riskPrice, int years, Seed seed) {}

  public FundScenarios(Fund fund, World world, Kernel kernel) {
    this.fund = fund;
    riskPrice = world.riskPrice();
    years = world.years();
    lines = fund.equity().lines();
    leaders = fund.equity().leaders();
    rate = world.rates().path(HALF, 2 * years, riskPrice.orElse(0.0));
    propertyStep = fund.property().price().step(HALF);
    propertyDraws = new double[fund.property().price().draws()];
    lineSteps = lines.stream().map(line -> new BlackScholes(line.volatility()).step(HALF)).toList();
    int yearly = 2 * (rate.draws() + propertyDraws.length) + 3 * (1 + lines.size());
    normals = new PathNormals(kernel, Sampling.PLAIN, world.seed(), years * yearly, 0);
    logPrices = new double[lines.size()];
    shocks = new double[lines.size()];
  }

  /** The markets today, then at each year end. */
  public List<Markets> scenario(long number) {
    seek(number);
    rate.restart();
    Arrays.fill(logPrices, 0);
    logProperty = 0;
    List<Markets> scenario = new ArrayList<>(List.of(markets(logPrices)));
    for (int year = 1; year <= years; year++) {
      step();
      double[] midYear = logPrices.clone();
      step();
      scenario.add(markets(logPeaks(midYear)));
    }
    return scenario;
  }

  private void seek(long number) {
    long block = number / Kernel.LANES;
    if (number < next || block != (next - 1) / Kernel.LANES) {
      normals.startBatch(block);
      next = block * Kernel.LANES;
    }
    for (; next <= number; next++) {
      draws = normals.nextPath();
    }
    used = 0;
  }

  private void step() {
    double before = rate.integral();
    double rateShock = draws[used];
    rate.advance(draws, used);
    used += rate.draws();
    double interest = rate.integral() - before;
    double market = mix(fund.equity().rateCorrelation(), rateShock, draws[used++]);
    drawShocks(market);
    for (int i = 0; i < logPrices.length; i++) {
      Line line = lines.get(i);
      double drift =
          riskPrice.isPresent() && line.drift().isPresent()
              ? HALF * line.drift().get()
              : interest + premium(fund.equity().riskPremium());
      logPrices[i] += drift - HALF * line.dividendYield() + lineSteps.get(i).logReturn(shocks, i);
    }
    Property property = fund.property();
    System.arraycopy(draws, used, propertyDraws, 0, propertyDraws.length);
    used += propertyDraws.length;
    propertyDraws[0] = mix(property.equityCorrelation(), market, propertyDraws[0]);
    logProperty += interest + premium(property.riskPremium()) - HALF * property.rent();
    logProperty += propertyStep.logReturn(propertyDraws, 0);
  }

  /**
   * The highest point of each Brownian bridge since mid-year, by inverting its law. One draw then
   * serves the barrier of every lot, and the draws of two lines are correlated as their prices are.
   */
  private double[] logPeaks(double[] midYear) {
    drawShocks(draws[used++]);
    double[] peaks = new double[logPrices.length];
    for (int i = 0; i < peaks.length; i++) {
      double volatility = lines.get(i).volatility();
      double move = logPrices[i] - midYear[i];
      double reach = -2 * volatility * volatility * HALF * FastMath.log(Gaussian.cdf(shocks[i]));
      peaks[i] = midYear[i] + (move + Math.sqrt(move * move + reach)) / 2;
    }
    return peaks;
  }

  private void drawShocks(double market) {
    double loading = Math.sqrt(fund.equity().correlation());
    for (int i = 0; i < shocks.length; i++) {
      shocks[i] = mix(loading, market, draws[used + leaders[i]]);
    }
    used += shocks.length;
  }

  private double premium(double yearly) {
    return riskPrice.isPresent() ? HALF * yearly : 0;
  }

  private Markets markets(double[] logPeaks) {
    return new Markets(
        rate.deflator(),
        new Yields(fund.bonds().term(), rate::zeroCoupon),
        prices(logPrices),
        prices(logPeaks),
        FastMath.exp(logProperty));
  }

  private double[] prices(double[] logs) {
    double[] prices = new double[logs.length];
    Arrays.setAll(prices, i -> lines.get(i).price() * FastMath.exp(logs[i]));
    return prices;
  }

  private static double mix(double correlation, double common, double own) {
    return correlation * common + Math.sqrt(1 - correlation * correlation) * own;
  }
}

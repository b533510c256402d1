package dev.provisor.fund;

import dev.provisor.impairment.Line;
import dev.provisor.market.BlackScholes;
import dev.provisor.random.Seed;
import dev.provisor.rates.ShortRate;
import dev.provisor.scenarios.Asset;
import dev.provisor.scenarios.LineDynamics;
import dev.provisor.scenarios.LinePrices;
import dev.provisor.scenarios.MarketModel;
import dev.provisor.scenarios.ObservationWindow;
import dev.provisor.scenarios.OwnShocks;
import dev.provisor.scenarios.Scenario;
import dev.provisor.scenarios.ScenarioSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads the markets of a fund from the economy that its keys describe, for one thread. A scenario
 * depends on the seed and on its number alone, so every allocation and every shock meets the same.
 */
public final class FundScenarios {
  /** That of the market factor of equity. Any would do, since the betas scale it. */
  private static final double MARKET_VOLATILITY = 0.2;

  private static final int MARKET = 0;
  private static final int PROPERTY = 1;

  private final Fund fund;
  private final int years;
  private final LinePrices prices;

  /**
   * What is drawn.
   *
   * @param riskPrice the market price of rate risk in the real world; empty for the risk-neutral
   *     one
   */
  public record World(ShortRate rates, Optional<Double> riskPrice, int years, Seed seed) {}

  public FundScenarios(Fund fund, World world) {
    this.fund = fund;
    years = world.years();
    List<Double> terms =
        IntStream.rangeClosed(1, fund.bonds().term()).asDoubleStream().boxed().toList();
    List<LineDynamics> lines = lines(fund, world.riskPrice().isPresent());
    prices =
        new LinePrices(
            economy(fund, world),
            new ScenarioSource.Request(world.seed(), years, terms, false),
            ObservationWindow.yearly(
                years, fund.accounting().rule().impairment().trigger().monitoring()),
            lines,
            OwnShocks.independent(lines.size()));
  }

  /** The markets today, then at each year end. */
  public List<Markets> scenario(long number) {
    Scenario scenario = prices.start(number);
    double[] today = fund.equity().lines().stream().mapToDouble(Line::price).toArray();
    List<Markets> markets = new ArrayList<>(List.of(markets(scenario, 0, today, today, 1)));
    for (int year = 1; year <= years; year++) {
      prices.advance();
      double[] closing = new double[today.length];
      double[] highs = new double[today.length];
      Arrays.setAll(closing, prices::price);
      Arrays.setAll(highs, prices::high);
      markets.add(markets(scenario, year, closing, highs, prices.price(today.length)));
    }
    return markets;
  }

  private Markets markets(
      Scenario scenario, int year, double[] closing, double[] highs, double property) {
    Yields yields = new Yields(fund.bonds().term(), term -> scenario.zeroCoupon(year, term));
    return new Markets(scenario.discount(year), yields, closing, highs, property);
  }

  /** Property depends on the rates through the market factor alone. */
  private static MarketModel economy(Fund fund, World world) {
    double rates = fund.equity().rateCorrelation();
    double property = fund.property().equityCorrelation();
    return MarketModel.gaussian(
        world.rates(),
        world.riskPrice(),
        List.of(
            Asset.of("market", new BlackScholes(MARKET_VOLATILITY)),
            Asset.of("property", fund.property().price())),
        new double[][] {
          {1, rates, rates * property}, {rates, 1, property}, {rates * property, property, 1}
        },
        2);
  }

  /** The lines of equity, then the property. */
  private static List<LineDynamics> lines(Fund fund, boolean realWorld) {
    Equity equity = fund.equity();
    int[] leaders = equity.leaders();
    List<LineDynamics> lines = new ArrayList<>();
    for (Line line : equity.lines()) {
      Optional<Double> drift = line.drift().filter(given -> realWorld);
      lines.add(
          new LineDynamics(
              line.price(),
              MARKET,
              line.volatility() * Math.sqrt(equity.correlation()) / MARKET_VOLATILITY,
              line.volatility() * Math.sqrt(1 - equity.correlation()),
              leaders[lines.size()],
              drift.orElse(realWorld ? equity.riskPremium() : 0) - line.dividendYield(),
              drift.isEmpty()));
    }
    double trend = (realWorld ? fund.property().riskPremium() : 0) - fund.property().rent();
    lines.add(new LineDynamics(1, PROPERTY, 1, 0, lines.size(), trend, true));
    return lines;
  }
}

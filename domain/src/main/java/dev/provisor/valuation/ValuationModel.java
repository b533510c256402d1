package dev.provisor.valuation;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.LineModels;
import dev.provisor.impairment.Portfolio;
import dev.provisor.insurer.Company;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.projection.MarketPath;
import dev.provisor.projection.MarketYear;
import dev.provisor.projection.Projection;
import dev.provisor.projection.Yields;
import dev.provisor.random.Seed;
import dev.provisor.rates.TermStructure;
import dev.provisor.scenarios.MarketModel;
import dev.provisor.scenarios.Measure;
import dev.provisor.scenarios.OwnShocks;
import dev.provisor.scenarios.Scenario;
import dev.provisor.scenarios.ScenarioSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/** A company and its markets: all that a run-off depends on. */
public record ValuationModel(
    @Key(doc = "Fixes the random numbers.", orElse = "1") long seed,
    @Key(doc = "Years of run-off, after which the company is wound up.", orElse = "50") int horizon,
    @Key(doc = "Risk-neutral rates, assets and inflation: their models, or a file of scenarios.")
        @FromFile(FromFile.Layout.SCENARIOS)
        ScenarioSource economy,
    @Key(doc = "Correlation between the lines that follow no asset of the economy.", orElse = "0.5")
        double correlation,
    @Embedded Company company) {

  /** The scenarios whose mean inflation the certainty equivalent takes. */
  private static final int INFLATION_SCENARIOS = 256;

  public ValuationModel {
    Require.between(horizon, 1, 120, "horizon");
    Require.fraction(correlation, 0, 1, "correlation");
    Require.that(
        !(economy instanceof MarketModel model && model.measure() == Measure.REAL_WORLD),
        "economy.measure",
        message("valuation.realWorld"));
    // Opening the scenarios refuses those that are too short, or have no curve.
    BadInput.under(
        "economy",
        () ->
            economy.open(new ScenarioSource.Request(new Seed(seed), horizon, List.of(1.0), false)));
    Require.size(company.lots(), 0, Portfolio.MOST_LINES, "holdings");
    List<ScenarioSource.AssetProfile> assets = economy.profiles();
    company.checkLines(
        line -> {
          Require.that(line.drift().isEmpty(), "drift", message("valuation.drift"));
          LineModels.check(line, assets);
        });
  }

  /** Whether scenarios are drawn, in antithetic pairs, rather than read from a file. */
  public boolean isDrawn() {
    return economy.size().isEmpty();
  }

  /** Returns where every projection of the company starts. */
  public Projection.Opening opening() {
    return opening(horizon);
  }

  Projection.Opening opening(int years) {
    return new Projection.Opening(
        company,
        Yields.forward(economy.curve(), 0, company.longestTerm()),
        dividendYields(economy),
        years);
  }

  /** Returns what each lot pays out in an economy. */
  double[] dividendYields(ScenarioSource source) {
    return lineModels(source).map(LineModels::dividendYields).orElse(new double[0]);
  }

  /** For one thread. */
  public MarketPath path() {
    return path(
        economy, new MarketPath.Span(new Seed(seed), horizon, company.longestTerm(), isDrawn()));
  }

  /** The company's lines in any economy, for one thread. */
  MarketPath path(ScenarioSource source, MarketPath.Span span) {
    Optional<LineModels> models = lineModels(source);
    return new MarketPath(
        source,
        span,
        company.accounting().rule().impairment().trigger().monitoring(),
        models.map(LineModels::dynamics).orElse(List.of()),
        models.map(lines -> lines.ownShocks(true)).orElse(OwnShocks.independent(0)));
  }

  /** Returns the years in which every asset earns today's forward rates, under mean inflation. */
  List<MarketYear> certaintyEquivalent(Projection.Opening opening) {
    TermStructure curve = economy.curve();
    double[] prices = meanPriceIndex();
    int term = company.longestTerm();
    List<MarketYear> years = new ArrayList<>();
    for (int year = 1; year <= horizon; year++) {
      double cash = curve.discount(year - 1) / curve.discount(year);
      years.add(
          MarketYear.steady(
              cash,
              prices[year] / prices[year - 1],
              Yields.forward(curve, year, term),
              Arrays.stream(opening.dividendYields()).map(y -> cash * FastMath.exp(-y)).toArray()));
    }
    return years;
  }

  /** Roughly what some run-offs of one scenario cost. */
  public double nanos(int runOffs) {
    int lots = company.lotCount();
    return horizon
        * (economy.nanosPerYear()
            + 100.0 * lots
            + runOffs * (1000 + 15.0 * company.points() + 60.0 * lots));
  }

  private double[] meanPriceIndex() {

    ScenarioSource.Reader reader =
        economy.open(new ScenarioSource.Request(new Seed(seed), horizon, List.of(), isDrawn()));
    long wanted = reader.scenario(0).hasInflation() ? INFLATION_SCENARIOS : 1;
    long count = Math.min(wanted, economy.size().orElse(wanted));
    double[] means = new double[horizon + 1];
    for (int number = 0; number < count; number++) {
      Scenario scenario = reader.scenario(number);
      for (int year = 0; year <= horizon; year++) {
        means[year] += scenario.priceIndex(year) / count;
      }
    }
    return means;
  }

  /** Each line starts from a price of 1. */
  private Optional<LineModels> lineModels(ScenarioSource source) {
    List<Line> lines = company.lots().stream().map(lot -> lot.line().holding(1, 1, 1, 0)).toList();
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new LineModels(Portfolio.of(lines, correlation, 0), source.profiles()));
  }
}

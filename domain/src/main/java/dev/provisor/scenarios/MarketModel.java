package dev.provisor.scenarios;

import dev.provisor.copula.Copula;
import dev.provisor.copula.Dependence;
import dev.provisor.copula.Family;
import dev.provisor.credit.Credit;
import dev.provisor.keys.Assuming;
import dev.provisor.keys.Key;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.RateModel;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Findings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The models of an economy, from which any study can draw scenarios. */
public record MarketModel(
    @Key(doc = "The probability of the scenarios.", orElse = "\"risk-neutral\"") Measure measure,
    @Key(doc = "Model of the risk-free rates.", orElse = "{}") RateModel rates,
    @Key(
            doc =
                "Real world: the drift of the short rate gains this market price of risk times its"
                    + " volatility.",
            orElse = "0")
        double rateRiskPrice,
    @Key(doc = "Equity and property indices.", orElse = "[]") List<Asset> assets,
    @Key(doc = "Model of inflation.") Optional<Inflation> inflation,
    @Key(doc = "Model of credit risk.") Optional<Credit> credit,
    @Key(doc = "How the shocks of the risks depend on one another.", orElse = "{}")
        Dependence dependence,
    @Key(
            doc =
                "Steps a year. 4 under copula gaussian; else 1, as in kind scenarios, since other"
                    + " copulas give another law at each step length.")
        Optional<Integer> stepsPerYear,
    @Key(
            doc = "Real world: market prices of risk that move about their constant level.",
            orElse = "[]")
        List<MovingRiskPrice> movingRiskPrices)
    implements ScenarioSource, Assuming {
  /** Quarters put a step on each end of a six-month window, and one inside it. */
  private static final int GAUSSIAN_STEPS = 4;

  public MarketModel {
    int steps = stepsPerYear.orElse(dependence.copula() == Family.GAUSSIAN ? GAUSSIAN_STEPS : 1);
    // Building the generator refuses the models that cannot run together.
    Generator.of(
        new Economy(
            1,
            1,
            steps,
            false,
            measure,
            rates,
            rateRiskPrice,
            List.of(),
            assets,
            inflation,
            credit,
            dependence,
            Sampling.PLAIN,
            movingRiskPrices));
  }

  /** Rates and assets with jointly normal shocks, whose correlations are in that order. */
  public static MarketModel gaussian(
      RateModel rates,
      Optional<Double> rateRiskPrice,
      List<Asset> assets,
      double[][] correlations,
      int stepsPerYear) {
    return new MarketModel(
        rateRiskPrice.isPresent() ? Measure.REAL_WORLD : Measure.RISK_NEUTRAL,
        rates,
        rateRiskPrice.orElse(0.0),
        assets,
        Optional.empty(),
        Optional.empty(),
        Dependence.gaussian(
            Arrays.stream(correlations).map(row -> Arrays.stream(row).boxed().toList()).toList()),
        Optional.of(stepsPerYear),
        List.of());
  }

  /** Whether the shocks of the assets are jointly normal with a Gaussian rate, which they earn. */
  public boolean hasGaussianShocks() {
    boolean realWorld = measure == Measure.REAL_WORLD;
    return rates instanceof GaussianRate
        && dependence.copula() == Family.GAUSSIAN
        && !(realWorld && (rateRiskPrice != 0 || !movingRiskPrices.isEmpty()))
        && !(realWorld && assets.stream().anyMatch(asset -> asset.index().drift().isPresent()));
  }

  /** How much faster than cash the price of an asset with no drift of its own grows, a year. */
  public double excessGrowth(int position) {
    Asset asset = assets.get(position);
    double riskPrice = measure == Measure.REAL_WORLD ? asset.index().riskPrice().orElse(0.0) : 0;
    return riskPrice * asset.model().volatility() - asset.index().dividendYield();
  }

  /** The correlation of each asset's shock with that of the rates. */
  public double[] rateCorrelations() {
    Copula copula = economy(1).copula();
    return IntStream.range(0, assets.size())
        .mapToDouble(i -> copula.correlation(0, 1 + i))
        .toArray();
  }

  @Override
  public List<AssetProfile> profiles() {
    return assets.stream()
        .map(
            asset ->
                new AssetProfile(
                    asset.index().name(),
                    Math.sqrt(asset.model().logVariance(1)),
                    asset.index().dividendYield()))
        .toList();
  }

  /** Under a copula that is not Gaussian, those that give the same Kendall's tau. */
  @Override
  public double[][] assetCorrelations() {
    Copula copula = economy(1).copula();
    double[][] correlations = new double[assets.size()][assets.size()];
    for (int i = 0; i < correlations.length; i++) {
      for (int j = 0; j < correlations.length; j++) {
        correlations[i][j] = i == j ? 1 : copula.correlation(1 + i, 1 + j);
      }
    }
    return correlations;
  }

  @Override
  public double jumpCompensation(int asset, double beta) {
    return assets.get(asset).model().jumpCompensation(beta);
  }

  @Override
  public TermStructure curve() {
    return rates;
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.empty();
  }

  @Override
  public void requireYears(int years) {
    economy(years);
  }

  @Override
  public double nanosPerYear() {
    return Generator.nanos(economy(1));
  }

  @Override
  public Reader open(Request request) {
    return Generator.of(economy(request))::scenario;
  }

  @Override
  public void describe(int years, Findings.Builder findings) {
    new Assumptions(economy(years)).state(findings);
  }

  /** Only kind scenarios prices bonds by that duration. */
  @Override
  public List<String> replaced() {
    return List.of("credit.duration");
  }

  private Economy economy(int years) {
    return economy(new Request(new Seed(1), years, List.of(), false));
  }

  Economy economy(Request request) {
    return new Economy(
        request.seed().value(),
        request.years(),
        stepsPerYear.orElse(dependence.copula() == Family.GAUSSIAN ? GAUSSIAN_STEPS : 1),
        request.antithetic(),
        measure,
        rates,
        rateRiskPrice,
        request.terms(),
        assets,
        inflation,
        credit,
        dependence,
        Sampling.PLAIN,
        movingRiskPrices);
  }
}

package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.Monitoring;
import dev.provisor.gaussian.GaussianModel;
import dev.provisor.gaussian.LogPrice;
import dev.provisor.gaussian.Position;
import dev.provisor.gaussian.Scheme;
import dev.provisor.gaussian.StepChoice;
import dev.provisor.market.AssetModel;
import dev.provisor.market.BlackScholes;
import dev.provisor.rates.GaussianRate;
import dev.provisor.scenarios.MarketModel;
import dev.provisor.scenarios.ScenarioSource;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The fast estimator, for lognormal lines under a Gaussian short rate r. It translates a model for
 * package {@code gaussian}. The price of a line follows
 *
 * <pre>dS / S = (r + riskPremium - dividendYield) dt + volatility dW</pre>
 *
 * where a drift of the line's own, if it has one, replaces r + riskPremium.
 */
record GaussianEstimator(PddModel model) implements Estimator {
  /** The quadrature bridges the whole window at once. */
  private static final int ANALYTIC_STEPS = 2;

  /** The bias to warn of when the study has no relative target. */
  private static final double USUAL_TARGET = 0.001;

  /** Whether every log price is Gaussian, and the study does not ask for the plain estimator. */
  static boolean applies(PddModel model) {
    return appliesBut(model, (asset, line) -> false);
  }

  /** The same, but for the lines that a test accepts, given the model of their asset. */
  static boolean appliesBut(PddModel model, BiPredicate<AssetModel, Line> accepted) {
    if (model.method().name() == Method.Name.PATHWISE || model.calendar().date().isPresent()) {
      return false;
    }
    if (!(model.economy().orElse(null) instanceof MarketModel market)) {
      return model.economy().isEmpty() && model.rates() instanceof GaussianRate;
    }
    LineModels lines = model.lineModels();
    return market.hasGaussianShocks()
        && model.portfolio().lines().stream()
            .filter(line -> line.asset().isPresent())
            .allMatch(
                line -> {
                  AssetModel asset = market.assets().get(lines.asset(line)).model();
                  return asset instanceof BlackScholes || accepted.test(asset, line);
                });
  }

  /** Returns a model in the terms of package {@code gaussian}. */
  static GaussianModel translate(PddModel model) {
    GaussianRate rates =
        (GaussianRate) model.economy().map(ScenarioSource::curve).orElse(model.rates());
    LineModels lines = model.lineModels();
    double[] assetsWithRate =
        model
            .economy()
            .map(market -> ((MarketModel) market).rateCorrelations())
            .orElse(new double[0]);
    return new GaussianModel(
        model.seed(),
        model.horizons(),
        rates,
        IntStream.range(0, model.portfolio().lines().size())
            .mapToObj(
                line ->
                    position(
                        model,
                        line,
                        model.portfolio().lines().get(line).asset().isEmpty()
                            ? lognormal(model.portfolio(), line, rates)
                            : following(model, lines, line, assetsWithRate)))
            .toList(),
        model.rule().provisioning(),
        scheme(model.method(), model.rule().trigger().monitoring()),
        switch (model.discounting()) {
          case INITIAL_RATE -> Optional.of(years -> FastMath.exp(-rates.initial() * years));
          case CURVE -> Optional.of(rates::discount);
          case PATH -> Optional.empty();
        });
  }

  private static LogPrice lognormal(Portfolio portfolio, int index, GaussianRate rates) {
    Line line = portfolio.lines().get(index);
    return new LogPrice(
        line.drift().orElse(portfolio.riskPremium()) - line.dividendYield(),
        line.volatility(),
        line.drift().isPresent() ? 0 : 1,
        portfolio.rateCorrelation().of(index),
        rates);
  }

  /** A beta on a lognormal asset and a risk of its own make one lognormal price. */
  private static LogPrice following(
      PddModel model, LineModels lines, int index, double[] assetsWithRate) {
    MarketModel market = (MarketModel) model.source();
    Line line = model.portfolio().lines().get(index);
    int asset = lines.asset(line);
    double volatility = lines.volatility(line);
    double systematic = line.betaOrOne() * market.assets().get(asset).model().volatility();
    double premium =
        model.portfolio().riskPremium() + line.betaOrOne() * market.excessGrowth(asset);
    return new LogPrice(
        premium - line.dividendYield(),
        volatility,
        1,
        volatility == 0
            ? 0
            : assetsWithRate[asset] * Math.max(-1, Math.min(1, systematic / volatility)),
        (GaussianRate) market.rates());
  }

  private static Position position(PddModel model, int index, LogPrice logPrice) {
    Line line = model.portfolio().lines().get(index);
    return new Position(
        line.quantity(),
        line.cost(),
        line.price(),
        line.provision(),
        model.rule().trigger(),
        logPrice);
  }

  private static Scheme scheme(Method method, Monitoring monitoring) {
    boolean discrete = monitoring.isDiscrete();
    return new Scheme(
        method.isEuler(),
        !discrete && method.name() != Method.Name.NAIVE,
        discrete ? Optional.of(monitoring.looksPerYear()) : method.stepsPerYear(),
        method.sampling());
  }

  @Override
  public Simulation expectations() {
    return new Expectations(model, Optional.empty());
  }

  @Override
  public Simulation expectationsOf(PddModel bumped) {
    return Expectations.like(model, bumped);
  }

  @Override
  public Simulation losses() {
    // Lines that follow assets are tied through those, which the plain estimator draws.
    return model.economy().isPresent() ? new PathwiseEstimator(model).losses() : new Losses(model);
  }

  @Override
  public Simulation lossesBeyond(double level) {
    return model.economy().isPresent() ? losses() : new Losses(model, Optional.of(level));
  }

  @Override
  public List<Integer> certainHorizons() {
    return isAnalytic() ? model.horizons() : translate(model).certainHorizons();
  }

  @Override
  public double[] leastLosses() {
    return model.economy().isPresent()
        ? new PathwiseEstimator(model).leastLosses()
        : translate(model).leastLosses(new Losses(model).stepsPerYear());
  }

  @Override
  public double mostCharged(int horizon) {
    return translate(model).mostCharged(horizon);
  }

  @Override
  public int stepsPerYear() {
    return new StepChoice(translate(model)).most();
  }

  @Override
  public void describe(Findings.Builder findings, Stop stop) {
    GaussianModel gaussian = translate(model);

    IntSummaryStatistics steps =
        Arrays.stream(
                isAnalytic() ? new int[] {ANALYTIC_STEPS} : new StepChoice(gaussian).ofLines())
            .summaryStatistics();
    if (isAnalytic()) {
      findings.assume(message("impairment.analyticMethod"));
    } else {
      describeSteps(model, steps.getMin(), findings, stop);
    }
    if (steps.getMax() > steps.getMin()) {
      findings.assume(message("impairment.finerSteps", steps.getMax()));
    }
    warnOfBias(gaussian, steps.getMax(), findings, stop);
    if (isAnalytic() && model.portfolio().lines().size() > 1) {
      findings.warn(message("impairment.analyticProbability"));
    }
  }

  static void describeSteps(
      PddModel model, int stepsPerYear, Findings.Builder findings, Stop stop) {
    Scheme scheme = scheme(model.method(), model.rule().trigger().monitoring());
    findings.assume(
        message(
            "impairment.method",
            model.method().name(),
            stepsPerYear,
            scheme.bridged(),
            scheme.sampling(),
            stop.confidence()));
  }

  static void warnOfBias(
      GaussianModel gaussian, int mostSteps, Findings.Builder findings, Stop stop) {
    if (gaussian.scheme().bridged()
        && !gaussian.scheme().euler()
        && new StepChoice(gaussian).largestBias(mostSteps)
            > stop.relativeError().orElse(USUAL_TARGET)) {
      findings.warn(message("impairment.bridgeBias"));
    }
  }

  private boolean isAnalytic() {
    return model.method().name() == Method.Name.ANALYTIC;
  }
}

package dev.provisor.impairment;

import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.List;

/** The fast estimator, for lognormal lines under a Gaussian short rate. */
record GaussianEstimator(PddModel model) implements Estimator {
  GaussianEstimator {
    Require.that(
        !model.rule().trigger().monitoring().isDiscrete(), "rule.monitoring", "must be continuous");
  }

  @Override
  public Simulation expectations() {
    return Expectations.of(model);
  }

  @Override
  public Simulation expectationsOf(PddModel bumped) {
    return Expectations.like(model, bumped);
  }

  @Override
  public Simulation losses() {
    return new Losses(model);
  }

  @Override
  public List<Integer> certainHorizons() {
    return Expectations.of(model).certainHorizons();
  }

  @Override
  public double[] leastLosses() {
    return new Losses(model).least();
  }

  @Override
  public double mostCharged(int horizon) {
    return model.logPrices().stream()
        .filter(price -> !price.isCertain())
        .mapToDouble(
            price ->
                price.line().quantity()
                    * price.line().cost()
                    * Tilt.mostChance(price, model.rule(), horizon))
        .sum();
  }

  @Override
  public int stepsPerYear() {
    return Grid.stepsPerYear(model);
  }

  @Override
  public void describe(Findings.Builder findings, Stop stop) {
    findings.assume(method(stop));
    Method.Name name = model.method().name();
    if (name == Method.Name.EXACT || name == Method.Name.ANALYTIC) {
      double bias =
          Grid.bridgeBias(model, name == Method.Name.EXACT ? Grid.stepsPerYear(model) : 2);
      if (bias > stop.relativeError().orElse(0.001)) {
        findings.warn(
            "The bridge takes the rate as constant over a step, which may bias the least volatile"
                + " line by more than the target. Compare with method exact and more"
                + " stepsPerYear.");
      }
    }
    if (name == Method.Name.ANALYTIC && model.portfolio().lines().size() > 1) {
      findings.warn(
          "Method analytic gives the probability of each line, not that of the portfolio.");
    }
  }

  private String method(Stop stop) {
    Method method = model.method();
    if (method.name() == Method.Name.ANALYTIC) {
      return "Method analytic: a quadrature over the year-end price, with a Brownian bridge over"
          + " the last six months.";
    }
    return String.format(
        "Method %s, %s steps a year, %s, with %s sampling. Intervals are at %s confidence.",
        Names.of(method.name()),
        Grid.stepsPerYear(model),
        method.name() == Method.Name.NAIVE
            ? "the barrier watched at each"
            : "a Brownian bridge between them",
        Names.of(method.sampling()),
        Names.percent(stop.confidence()));
  }
}

package dev.provisor.impairment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.accounting.Monitoring;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.rates.ShortRate;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;

/** The studies that the tests of the PDD, and of the studies around it, vary. */
public final class Cases {
  public static final Vasicek RATES = new Vasicek(0.02, 0.025, 0.2, 0.01);
  public static final Line LINE = Line.of("A", 1, 110, 100, 0.3);
  public static final Rule PROLONGED = Rule.of(Rule.Preset.SIGNIFICANT_AND_PROLONGED);
  public static final Rule FRENCH = Rule.of(Rule.Preset.FRENCH_GAAP);
  public static final Method EXACT = Method.of(Method.Name.EXACT);
  public static final Method ANALYTIC = Method.of(Method.Name.ANALYTIC);
  public static final Engine ENGINE = new SerialEngine(Kernel.fastest());

  private Cases() {}

  /** One line 9% under its cost, at 30% volatility. */
  public static PddModel base(Integer... horizons) {
    return model(RATES, Portfolio.of(List.of(LINE), 0, 0.1), PROLONGED, horizons);
  }

  public static PddModel model(
      ShortRate rates, Portfolio portfolio, Rule rule, Integer... horizons) {
    return new PddModel(
        1, List.of(horizons), rates, portfolio, rule, EXACT, Discounting.INITIAL_RATE);
  }

  public static PddModel model(Line line, Rule rule, Integer... horizons) {
    return model(RATES, Portfolio.of(List.of(line), 0, 0.1), rule, horizons);
  }

  public static PddModel model(ShortRate rates, Rule rule, List<Line> lines, Integer... horizons) {
    return model(rates, Portfolio.of(lines, 0.5, 0.1), rule, horizons);
  }

  public static PddStudy study(PddModel model, Stop stop) {
    return new PddStudy(model, stop, Optional.empty());
  }

  public static Line provisioned(Line line, double provision) {
    return new Line(
        line.name(),
        line.security(),
        line.quantity(),
        line.cost(),
        line.price(),
        line.volatility(),
        line.dividendYield(),
        provision,
        line.drift());
  }

  public static PddModel sampled(PddModel model, Sampling sampling) {
    return model.with(new Method(model.method().name(), model.method().stepsPerYear(), sampling));
  }

  public static Line line(
      double cost, double price, double volatility, double dividendYield, double provision) {
    return new Line(
        Optional.empty(),
        Optional.empty(),
        1,
        cost,
        price,
        volatility,
        dividendYield,
        provision,
        Optional.empty());
  }

  public static Rule recoverable(double rate, int years) {
    return new Rule(
        Rule.Preset.FRENCH_GAAP,
        Optional.empty(),
        Optional.empty(),
        Optional.of(new Rule.RecoverableValue(rate, years)));
  }

  public static Rule watched(Rule rule, Monitoring monitoring) {
    return new Rule(
        rule.preset(),
        rule.threshold(),
        rule.barrier(),
        rule.recoverableValue(),
        Optional.of(monitoring));
  }

  public static Findings run(PddModel model, Stop stop, Double... levels) {
    return new PddStudy(model, stop, Optional.of(new Risk(List.of(levels)))).run(ENGINE);
  }

  public static Table horizons(PddModel model, Stop stop) {
    return run(model, stop).table("horizons");
  }

  public static Table analytic(PddModel model) {
    return horizons(model.with(ANALYTIC), Stop.at(0.001));
  }

  /** Within four standard errors, those of both figures combined. */
  public static void assertAgrees(Estimate found, double expected, double itsError) {
    assertThat(found.value())
        .isCloseTo(expected, within(4 * Math.hypot(found.stdError(), itsError)));
  }
}

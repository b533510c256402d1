package dev.provisor.impairment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

/** The studies that the tests of the PDD vary. */
final class Cases {
  static final Vasicek RATES = new Vasicek(0.02, 0.025, 0.2, 0.01);
  static final Line LINE = Line.of("A", 1, 110, 100, 0.3);
  static final Rule PROLONGED = Rule.of(Rule.Preset.SIGNIFICANT_AND_PROLONGED);
  static final Rule FRENCH = Rule.of(Rule.Preset.FRENCH_GAAP);
  static final Method EXACT = Method.of(Method.Name.EXACT);
  static final Engine ENGINE = new SerialEngine(Kernel.fastest());

  private Cases() {}

  /** One line 9% under its cost, at 30% volatility. */
  static PddModel base(Integer... horizons) {
    return model(RATES, Portfolio.of(List.of(LINE), 0, 0.1), PROLONGED, horizons);
  }

  static PddModel model(ShortRate rates, Portfolio portfolio, Rule rule, Integer... horizons) {
    return new PddModel(
        1, List.of(horizons), rates, portfolio, rule, EXACT, Discounting.INITIAL_RATE);
  }

  static PddModel model(Line line, Rule rule, Integer... horizons) {
    return model(RATES, Portfolio.of(List.of(line), 0, 0.1), rule, horizons);
  }

  static PddModel sampled(PddModel model, Sampling sampling) {
    return model.with(new Method(model.method().name(), model.method().stepsPerYear(), sampling));
  }

  static Line line(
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

  static Rule recoverable(double rate, int years) {
    return new Rule(
        Rule.Preset.FRENCH_GAAP,
        Optional.empty(),
        Optional.empty(),
        Optional.of(new Rule.RecoverableValue(rate, years)));
  }

  static Findings run(PddModel model, Stop stop, Double... levels) {
    return new PddStudy(model, stop, Optional.of(new Risk(List.of(levels)))).run(ENGINE);
  }

  static Table horizons(PddModel model, Stop stop) {
    return run(model, stop).table("horizons");
  }

  static Table analytic(PddModel model) {
    return horizons(model.with(Method.of(Method.Name.ANALYTIC)), Stop.at(0.001));
  }

  /** Within four standard errors, those of both figures combined. */
  static void assertAgrees(Estimate found, double expected, double itsError) {
    assertThat(found.value())
        .isCloseTo(expected, within(4 * Math.hypot(found.stdError(), itsError)));
  }
}

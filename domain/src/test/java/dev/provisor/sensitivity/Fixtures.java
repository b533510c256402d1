package dev.provisor.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Discounting;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Kernel;
import dev.provisor.rates.ShortRate;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Engine;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Optional;

/** The models that the tests of the studies around the PDD vary. */
public final class Fixtures {
  public static final Vasicek RATES = new Vasicek(0.02, 0.025, 0.2, 0.01);
  public static final Line LINE = Line.of("A", 1, 110, 100, 0.3);
  public static final Rule PROLONGED = Rule.of(Rule.Preset.SIGNIFICANT_AND_PROLONGED);
  public static final Rule FRENCH = Rule.of(Rule.Preset.FRENCH_GAAP);
  public static final Method ANALYTIC = Method.of(Method.Name.ANALYTIC);
  public static final Bumps AUTOMATIC =
      new Bumps(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  public static final Engine ENGINE = new SerialEngine(Kernel.fastest());

  private Fixtures() {}

  public static PddModel base(Integer... horizons) {
    return model(RATES, PROLONGED, List.of(LINE), horizons);
  }

  public static PddModel model(ShortRate rates, Rule rule, List<Line> lines, Integer... horizons) {
    Portfolio portfolio = Portfolio.of(lines, 0.5, 0.1);
    return new PddModel(
        1,
        List.of(horizons),
        rates,
        portfolio,
        rule,
        Method.of(Method.Name.EXACT),
        Discounting.INITIAL_RATE);
  }

  public static PddStudy study(PddModel model, Stop stop) {
    return new PddStudy(model, stop, Optional.empty());
  }

  public static Line provisioned(Line line, double provision) {
    return new Parameter("provision").shifted(Line.class, line, provision);
  }

  /** Within four standard errors, and a share of the figure for its own error. */
  public static void assertAgrees(Estimate found, double expected, double share) {
    assertThat(found.value())
        .isCloseTo(expected, within(4 * found.stdError() + share * Math.abs(expected)));
  }
}

package dev.provisor.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.accounting.Monitoring;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Seed;
import dev.provisor.rates.Vasicek;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FundScenariosTest {
  private static final Line LINE = Line.of("A", 1, 110, 100, 0.3);

  /** Two by quadrature, and the others on 40 million paths: see validation/pdd.py. */
  @ParameterizedTest
  @CsvSource({
    "SIGNIFICANT_AND_PROLONGED, CONTINUOUS, 1, 12.16414",
    "SIGNIFICANT_AND_PROLONGED, MONTHLY, 1, 13.066178",
    "FRENCH_GAAP, CONTINUOUS, 1, 5.77647",
    "FRENCH_GAAP, CONTINUOUS, 5, 25.3055"
  })
  void aLineThatIsHeldBearsThePddOfTheBaseCase(
      Rule.Preset preset, Monitoring monitoring, int years, double expected) {
    FundRule rule =
        new FundRule(
            preset, Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(monitoring));
    FundScenarios scenarios =
        Funds.neutral(
            Funds.fund(new Equity(List.of(LINE), 1, 0.1, 0, 0), 0, rule), Funds.RATES, years);
    SummaryStatistics held = new SummaryStatistics();
    for (int number = 0; number < 60_000 / years; number++) {
      Lots lots = new Lots(LINE, rule.impairment(), 0);
      scenarios.scenario(number).stream()
          .skip(1)
          .forEach(at -> lots.close(at.prices()[0], at.peaks()[0]));
      held.addValue(lots.provision());
    }
    assertThat(held.getMean())
        .isCloseTo(expected, within(3 * Math.sqrt(held.getVariance() / held.getN())));
  }

  @Test
  void linesWithACorrelationOfOneOrOfOneSecurityPeakTogether() {
    Line lot =
        new Line(Optional.empty(), Optional.of("FR1"), 1, 110, 100, 0.3, 0, 0, Optional.empty());
    for (Equity equity :
        List.of(
            new Equity(List.of(LINE, LINE), 1, 0, 0, 0),
            new Equity(List.of(lot, lot, LINE), 0.2, 0, 0, 0))) {
      double[] peaks =
          Funds.neutral(Funds.fund(equity, 0), Funds.RATES, 3).scenario(5).get(3).peaks();
      assertThat(peaks[0]).isEqualTo(peaks[1]);
    }
  }

  @Test
  void aScenarioDoesNotDependOnThoseDrawnBefore() {
    FundScenarios scenarios = Funds.neutral(Funds.fund(0.2), Funds.RATES, 2);
    for (int number : new int[] {255, 256, 300, 299, 3, 3}) {
      Markets alone = Funds.neutral(Funds.fund(0.2), Funds.RATES, 2).scenario(number).get(2);
      assertThat(scenarios.scenario(number).get(2)).usingRecursiveComparison().isEqualTo(alone);
    }
  }

  @Test
  void inTheRealWorldPricesEarnTheirPremiumOrTheirOwnDrift() {
    FundScenarios.World world =
        new FundScenarios.World(Vasicek.constant(0.02), Optional.of(0.0), 1, new Seed(1));
    Markets end = new FundScenarios(Funds.fund(0), world).scenario(0).get(1);
    assertThat(end.prices())
        .containsExactly(
            new double[] {100 * StrictMath.exp(0.03), 100 * StrictMath.exp(0.06)}, within(1e-10));
    assertThat(end.property()).isCloseTo(StrictMath.exp(0.01), within(1e-12));
  }
}

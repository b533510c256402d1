package dev.provisor.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.market.BlackScholes.LogReturn;
import dev.provisor.sensitivity.SensitivityStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The figures are those of validation/contracts.py. */
class CapitalTest {
  private static final BalanceSheet SHEET =
      new BalanceSheet(new SavingsFund(250, 0.85, 0.25, 0.015, 10), Funds.MARKET, 0.995);
  private static final double NAV0 = 35.90768988;
  private static final double SCR = 8.82405424;

  @Test
  void aLongGuaranteeMeetsItsClosedForm() {
    Capital capital = Capital.closedForm(SHEET);
    assertThat(capital.fullNav0().value()).isCloseTo(NAV0, within(1e-8));
    assertThat(capital.scr().value()).isCloseTo(SCR, within(1e-8));
    assertThat(capital.fullQuantile().value()).isCloseTo(1.025 * (NAV0 - SCR), within(2e-8));
  }

  @Test
  void theDistributionOfTheClosedFormPassesThroughItsQuantile() {
    // Its 10,000 points are the midpoints of equal slices of probability.
    assertThat(Capital.closedForm(SHEET).navs().quantile(0.005, 0.95).value())
        .isCloseTo(1.025 * (NAV0 - SCR), within(0.03));
  }

  @Test
  void theMeanThatSensitivitiesDifferentiateIsTheScr() {
    ScrStudy study = Funds.study(1, SHEET, Stop.after(1 << 15), ScrStudy.Technique.NESTED);
    Table found =
        new SensitivityStudy(study, List.of("market.drift"), Optional.empty())
            .run(Funds.ENGINE)
            .table("sensitivities");
    assertThat(found.number(0, "value")).isCloseTo(SCR, within(1e-3));
  }

  @Test
  void samplingErrorsAddInQuadratureAndBiasesAddOutright() {
    Estimate scr = capital(10, 0.03, 0.04, 0.2).scr();
    assertThat(scr.value()).isCloseTo(10, within(1e-12));
    assertThat(scr.stdError()).isCloseTo(0.05, within(1e-12));
    assertThat(scr.halfWidth()).isCloseTo(2 * 0.05 + 0.2 + 0.2, within(1e-12));
  }

  @Test
  void theTargetIsAShareOfTheScrOrOfOnePercentOfTheAssets() {
    Stop stop = Stop.at(0.01);
    Message name = Message.verbatim("SCR");
    assertThat(capital(-10, 0.03, 0.04, 0).gap(name, stop).ratio()).isCloseTo(1, within(1e-9));
    assertThat(capital(0, 0.03, 0.04, 0).gap(name, stop).ratio()).isCloseTo(4, within(1e-9));
  }

  @Test
  void onlyABiasThatMissesTheTargetHoldsARunBack() {
    assertThat(capital(10, 0, 0, 0.2).heldBack(Stop.at(0.01))).isTrue();
    assertThat(capital(10, 0, 0, 0.2).heldBack(Stop.at(0.05))).isFalse();
    assertThat(capital(10, 0.3, 0.4, 0.2).heldBack(Stop.at(0.01))).isFalse();
  }

  @Test
  void aPaymentRangesUpToTheStrikeUnlessItIsCertain() {
    assertThat(new Guarantee(30, 40, LogReturn.of(0, 0.2, 1)).range()).isEqualTo(30);
    assertThat(new Guarantee(30, 40, LogReturn.of(0, 0, 1)).range()).isZero();
    assertThat(new Guarantee(30, 0, LogReturn.of(0, 0.2, 1)).range()).isZero();
  }

  /** The errors and the bias are given as they bear on the SCR, so discounted to today. */
  private static Capital capital(double scr, double todayError, double laterError, double bias) {
    return new Capital(
        SHEET,
        Estimate.around(30, todayError, 2),
        Estimate.around(30 - scr, laterError, 2).times(1.025),
        0,
        new Capital.Slack(bias, 1.025 * bias),
        Capital.closedForm(SHEET).navs(),
        Optional.empty());
  }
}

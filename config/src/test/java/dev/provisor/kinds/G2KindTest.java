package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.rates.G2;
import dev.provisor.rates.Swap;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class G2KindTest {
  private static final String CURVE = "curve: " + Studies.CURVE;
  private static final String LINE =
      "portfolio: {lines: [{cost: 110, price: 100, volatility: 0.3}]}\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed: 0.5, volatility: 0.015, speed2: 0.03, volatility2: 0.009, correlation: -0.9",
        "speed: 1.5, volatility: 0.008, speed2: 0.01, volatility2: 0.006, correlation: 0.4",
        "speed: 0.12, volatility: 0.025, speed2: 0.06, volatility2: 0.028, correlation: -0.97",
        "speed: 3, volatility: 0.02, speed2: 0.3, volatility2: 0.015, correlation: -0.4"
      })
  void pricesAtSeveralStrikesGiveBackTheirModel(String parameters) {
    G2 truth = pasted("rates: {model: g2, " + CURVE + ", " + parameters + "}");
    StringJoiner swaptions = new StringJoiner(", ", "swaptions: [", "]");
    for (double expiry : new double[] {0.5, 2, 5, 15}) {
      for (int tenor : new int[] {1, 3, 10, 20}) {
        Swap swap = new Swap(expiry, 1, tenor);
        double offset = tenor == 3 ? 0.003 : tenor == 10 ? -0.001 : 0;
        double price = truth.payerOption(swap, swap.rate(truth) + offset);
        swaptions.add(
            "{expiry: %s, tenor: %s, strikeOffset: %s, price: %s}"
                .formatted(expiry, tenor, offset, price));
      }
    }
    double cap =
        truth.payerOption(new Swap(1, 1, 1), 0.035) + truth.payerOption(new Swap(2, 1, 1), 0.035);
    Findings findings =
        Studies.run(
            "kind: calibrate\ng2: {%s, %s, caps: [{maturity: 3Y, frequency: 1, strike: 3.5%%, price: %s}]}"
                .formatted(CURVE, swaptions, cap));
    Table quotes = findings.table("quotes");
    assertThat(quotes.rows()).hasSize(17);
    for (int row = 0; row < 17; row++) {
      assertThat(quotes.number(row, "error")).isCloseTo(0, within(1e-4));
    }
    assertThat(pasted(findings.snippet().orElseThrow()).integralVariance(30))
        .isCloseTo(truth.integralVariance(30), withinPercentage(0.05));
  }

  @Test
  void thePastedBlockReproducesTheFitOfAGridAndKeepsAGivenSpeed() {
    Findings findings = Studies.run(Studies.example("calibrate-g2"), "g2.speed=0.7");
    G2 model = pasted(findings.snippet().orElseThrow());
    assertThat(model.speed()).isEqualTo(0.7);
    Swap swap = new Swap(2, 1, 10);
    assertThat(model.payerOption(swap, swap.rate(model)))
        .isCloseTo(findings.table("quotes").number(16, "model"), withinPercentage(0.002));
    assertThat(findings.table("volatilities").number(16, "market")).isCloseTo(75.2, within(1e-9));
  }

  @Test
  void theFarCornersOfACubeAreLeftOutWithAWarning() {
    String far = "{expiry: 1M, tenor: 5Y, strikeOffset: %s, normalVolatility: 60bp}";
    String example = Studies.example("calibrate-g2");
    Findings findings =
        Studies.run(
            example, "g2.swaptions=[" + far.formatted("-2%") + ", " + far.formatted("2%") + "]");
    assertThat(findings.warnings().toString()).contains("2 quotes are left out");
    String block = findings.snippet().orElseThrow();
    assertThat(pasted(block)).isEqualTo(pasted(Studies.run(example).snippet().orElseThrow()));
    Findings scenarios = Studies.run("kind: scenarios\nstop: {paths: 1000}\n" + block);
    assertThat(scenarios.warnings().toString()).contains("2 quotes are not repriced");
  }

  @Test
  void quotesThatCannotSettleTheModelAreRefused() {
    String quote = "{expiry: 1, tenor: 5, strike: 0, price: 0.01}";
    String study = "kind: calibrate\ng2: {" + CURVE + ", swaptions: [%s]}";
    assertThatThrownBy(
            () -> Studies.study(study.formatted((quote + ", " + quote).replace("0.01", "0.2"))))
        .hasMessageContaining("expected 5 or more");
    assertThatThrownBy(() -> Studies.study(study.formatted((quote + ", ").repeat(4) + quote)))
        .hasMessageContaining("intrinsic value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g2, speed: 0.5, volatility: 0.015, speed2: 0.03, volatility2: 0.009, correlation: -0.9",
        "extended-cir, factor: {initial: 0.02, mean: 0.03, speed: 0.3, volatility: 0.08}",
        "black-karasinski, speed: 0.1, volatility: 0.2, shift: -0.01"
      })
  void scenariosPassTheirValidationUnderBothMeasures(String model) {
    String study =
        "kind: scenarios\nhorizon: 10\nstop: {paths: 2000, confidence: 0.9999}\n"
            + "assets: [{name: equity, volatility: 0.1}]\ndependence: {correlation: 0.6}\n"
            + "rates: {model: %s, %s}".formatted(model, CURVE);
    assertThat(Studies.failures(Studies.run(study)).rows()).isEmpty();
    assertThat(
            Studies.failures(Studies.run(study, "measure=real-world", "rateRiskPrice=-0.1")).rows())
        .isEmpty();
  }

  /** Two factors of one speed are Hull and White's model, which has an estimator of its own. */
  @Test
  void thePddMatchesThatOfHullAndWhite() {
    String study =
        "kind: pdd\nhorizons: [3]\nstop: {paths: 20000}\n" + LINE + "rates: {speed: 0.1, " + CURVE;
    Estimate two =
        Studies.run(
                study
                    + ", model: g2, volatility: 0.03, speed2: 0.1, volatility2: 0.04, correlation: 0}")
            .table("horizons")
            .estimate(0, "pdd");
    Estimate one =
        Studies.run(study + ", model: hull-white, volatility: 0.05}")
            .table("horizons")
            .estimate(0, "pdd");
    assertThat(two.value())
        .isCloseTo(one.value(), within(4 * Math.hypot(one.stdError(), two.stdError())));
  }

  private static G2 pasted(String block) {
    return (G2) ((ScenariosStudy) Studies.study("kind: scenarios\n" + block)).economy().rates();
  }
}

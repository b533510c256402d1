package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Chart;
import dev.provisor.study.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityKindTest {
  /** With no surrender and a constant spread x, the best estimate is reserve x exp(x maturity). */
  @Test
  void aBestEstimateMovesAsItsClosedFormDoes() {
    Findings found =
        Studies.run(
            """
        kind: sensitivity
        study:
          kind: best-estimate
          contract: {reserve: 100, maturity: 4}
          spread: {initial: 0.01}
          stop: {paths: 64}
        parameters: [spread.initial, contract.reserve, contract.maturity, rates.initial]
        """);
    double growth = StrictMath.exp(0.04);
    double[] expected = {400 * growth, growth, growth, 0};

    for (int row = 0; row < expected.length; row++) {
      assertThat(found.table("sensitivities").number(row, "sensitivity"))
          .isCloseTo(expected[row], within(1e-3));
    }
    assertThat(found.charts()).singleElement().extracting(Chart::table).isEqualTo("sensitivities");
  }

  @ParameterizedTest
  @CsvSource({
    "market.realVolatility, 0.2",
    "market.impliedVolatility, 0.15",
    "contract.equityShare, 0.4"
  })
  void anScrMovesAsItsClosedFormDoes(String parameter, double at) {
    String nested = Studies.example("scr").indent(2);
    Estimate found =
        Studies.run("kind: sensitivity\nparameters: [" + parameter + "]\nstudy:\n" + nested)
            .table("sensitivities")
            .estimate(0, "sensitivity");
    double expected = (scr(parameter, at + 1e-4) - scr(parameter, at - 1e-4)) / 2e-4;

    assertThat(found.value()).isCloseTo(expected, within(4 * found.stdError() + 1e-5));
  }

  @Test
  void theRuleOfThePddIsNamed() {
    Findings found =
        Studies.run(
            Studies.example("sensitivity"), "study.rule=french-gaap", "study.stop.paths=512");
    assertThat(found.assumptions()).anyMatch(sentence -> sentence.startsWith("Rule french-gaap"));
  }

  private static double scr(String parameter, double value) {
    return Studies.run(Studies.example("scr"), "methods=[closed-form]", parameter + "=" + value)
        .table("methods")
        .number(0, "scr");
  }
}

package dev.provisor.convergence;

import static dev.provisor.impairment.Cases.ANALYTIC;
import static dev.provisor.impairment.Cases.ENGINE;
import static dev.provisor.impairment.Cases.LINE;
import static dev.provisor.impairment.Cases.PROLONGED;
import static dev.provisor.impairment.Cases.assertAgrees;
import static dev.provisor.impairment.Cases.base;
import static dev.provisor.impairment.Cases.model;
import static dev.provisor.impairment.Cases.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Cases;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Sampling;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergenceTest {
  private static final List<Method.Name> EULER = List.of(Method.Name.NAIVE, Method.Name.BRIDGE);
  private static final Findings FOUND =
      new ConvergenceStudy(
              study(base(1), Stop.at(0.002)), EULER, List.of(12, 26, 52, 104), List.of())
          .run(ENGINE);

  /**
   * The figures come from an independent simulation of 40 million paths, with errors of 0.003 and
   * 0.00008. validation/pdd.py reproduces them.
   */
  @ParameterizedTest
  @CsvSource({"naive, 13.066178, 0.343636", "bridge, 12.162148, 0.31435"})
  void monthlyStepsGiveTheReferenceFigures(String method, double pdd, double probability) {
    Table row = FOUND.table("steps").where("method", method).where("stepsPerYear", 12);

    assertNear(row.estimate(0, "pdd"), pdd, 0.003);
    assertNear(row.estimate(0, "probability"), probability, 0.00008);
    assertThat(row.number(0, "pathSteps")).isEqualTo(12 * row.number(0, "paths"));
  }

  @Test
  void theNaiveMethodHasOrderOneHalfAndTheBridgeNoVisibleBias() {
    Table bridge = FOUND.table("steps").where("method", "bridge");

    assertThat(FOUND.table("orders").where("method", "naive").number(0, "inSteps"))
        .isBetween(0.45, 0.55);
    assertThat(FOUND.table("orders").where("method", "bridge").cell(0, "inSteps"))
        .isEqualTo(Cell.EMPTY);
    IntStream.range(0, 4).forEach(row -> assertAgrees(bridge.estimate(row, "bias"), 0, 0));
  }

  /**
   * Broadie, Glasserman and Kou: watching every h years moves a barrier out by 0.5826 volatility
   * root h.
   */
  @Test
  void theNaiveBiasIsThatOfAShiftedBarrier() {
    double barrier = Math.exp(0.5826 * 0.3 / Math.sqrt(104));
    Rule shifted =
        new Rule(PROLONGED.preset(), Optional.empty(), Optional.of(barrier), Optional.empty());
    double bias = analytic(model(Cases.RATES, shifted, List.of(LINE), 1)) - analytic(base(1));

    // The first point watched is one step into the window, which adds a term of order h.
    assertNear(FOUND.table("steps").where("method", "naive").estimate(3, "bias"), bias, 0.1 * bias);
  }

  private static void assertNear(Estimate found, double expected, double slack) {
    assertThat(found.value()).isCloseTo(expected, within(4 * found.stdError() + slack));
  }

  private static double analytic(PddModel model) {
    return study(model.with(ANALYTIC), Stop.at(0.001))
        .run(ENGINE)
        .table("horizons")
        .number(0, "pdd");
  }

  @Test
  void plainSamplingHasOrderOneHalfInPathsAgainstTheQuadrature() {
    PddModel plain =
        base(1).with(new Method(Method.Name.ANALYTIC, Optional.empty(), Sampling.PLAIN));
    Table orders =
        new ConvergenceStudy(
                study(plain, Stop.at(0.02)),
                List.of(Method.Name.EXACT),
                List.of(2),
                List.of(1024L, 16_384L, 262_144L))
            .run(ENGINE)
            .table("orders");

    assertThat(orders.number(0, "inPaths")).isBetween(0.4, 0.6);
    assertThat(orders.number(0, "reference")).isCloseTo(analytic(base(1)), within(1e-12));
  }

  @Test
  void stepsTooLongForTheRateAreRefusedBeforeAnythingRuns() {
    PddStudy fast =
        study(model(new Vasicek(0.02, 0.025, 5, 0.01), PROLONGED, List.of(LINE), 1), Stop.at(0.01));

    assertThatThrownBy(() -> new ConvergenceStudy(fast, EULER, List.of(4, 12), List.of()))
        .hasMessageStartingWith("steps: 4 is below rates.speed");
  }
}

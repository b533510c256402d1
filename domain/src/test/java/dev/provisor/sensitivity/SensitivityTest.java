package dev.provisor.sensitivity;

import static dev.provisor.impairment.Cases.ANALYTIC;
import static dev.provisor.impairment.Cases.ENGINE;
import static dev.provisor.impairment.Cases.LINE;
import static dev.provisor.impairment.Cases.PROLONGED;
import static dev.provisor.impairment.Cases.RATES;
import static dev.provisor.impairment.Cases.assertAgrees;
import static dev.provisor.impairment.Cases.base;
import static dev.provisor.impairment.Cases.model;
import static dev.provisor.impairment.Cases.study;
import static dev.provisor.sensitivity.GreeksTest.AUTOMATIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.keys.BadInput;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityTest {
  private static final PddStudy BASE = study(base(1), Stop.at(0.005));

  private static Findings run(Study study, String... parameters) {
    return new SensitivityStudy(study, List.of(parameters), Optional.empty()).run(ENGINE);
  }

  /** Central differences of the quadrature in validation/pdd.py. */
  @ParameterizedTest
  @CsvSource({
    "portfolio.lines.0.price, -0.569911384",
    "portfolio.lines.*.volatility, 37.5220977",
    "rates.initial, -45.8951768"
  })
  void aDottedParameterGivesTheReferenceGreek(String parameter, double expected) {
    assertAgrees(
        run(BASE, parameter).table("sensitivities").estimate(0, "sensitivity"), expected, 0);
  }

  /** A dividend yield takes from the drift what a risk premium adds to it. */
  @Test
  void aParameterAtTheEdgeOfItsRangeIsMovedOneWay() {
    PddStudy exact = study(base(1).with(ANALYTIC), Stop.at(0.001));
    Findings found = run(exact, "portfolio.lines.0.dividendYield", "portfolio.riskPremium");

    assertThat(found.table("bumps").cell(0, "side")).isEqualTo(Cell.of("up"));
    assertThat(found.table("bumps").cell(1, "side")).isEqualTo(Cell.of("central"));
    assertThat(found.table("sensitivities").number(0, "sensitivity"))
        .isCloseTo(-found.table("sensitivities").number(1, "sensitivity"), withinPercentage(1e-4));
  }

  @Test
  void aBumpThatProvesTooWideIsNarrowed() {
    PddModel calm = model(RATES, PROLONGED, List.of(Line.of("A", 1, 100, 82, 0.04)), 1);
    Findings found = run(study(calm, Stop.at(0.002)), "portfolio.lines.0.price");
    Table exact =
        new GreeksStudy(
                study(calm.with(ANALYTIC), Stop.at(0.001)), List.of(Greek.DELTA), AUTOMATIC, false)
            .run(ENGINE)
            .table("greeks");

    assertThat(found.table("bumps").number(0, "bump")).isLessThan(0.05 * 82 / 2);
    assertAgrees(
        found.table("sensitivities").estimate(0, "sensitivity"), exact.number(0, "delta"), 0);
  }

  @Test
  void pathsReachEmbeddedOptionalAndBareValues() {
    PddModel moved =
        new Parameter("portfolio.rateCorrelation").shifted(PddStudy.class, BASE, 0.25).model();

    assertThat(moved).isEqualTo(base(1).with(Portfolio.of(List.of(LINE), 0, 0.35)));
    assertThat(new Parameter("rule.threshold").values(BASE)).containsExactly(0.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rates.intial | has intial, expected one of initial, mean, speed, volatility",
        "portfolio.lines.3.price | has 3, expected * or a position from 0 to 0",
        "portfolio.lines.0.drift | has no value",
        "portfolio.lines | is a list",
        "seed | is a whole number",
        "rule.preset | is not a number",
        "rates.initial.more | goes past a single value"
      })
  void aPathThatLeadsToNoNumberIsRefusedBeforeAnythingRuns(String path, String problem) {
    assertThatThrownBy(
            () -> new SensitivityStudy(BASE, List.of("rates.mean", path), Optional.empty()))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("parameters.1: " + path)
        .hasMessageContaining(problem);
  }

  @Test
  void aKindWithNoHeadlineIsRefusedByName() {
    Study greeks = new GreeksStudy(BASE, List.of(Greek.RHO), AUTOMATIC, false);

    assertThatThrownBy(() -> run(greeks, "rates.initial"))
        .hasMessageStartingWith("study.kind: found greeks");
  }
}

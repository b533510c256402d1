package dev.provisor.modelpoint;

import static dev.provisor.impairment.Cases.ANALYTIC;
import static dev.provisor.impairment.Cases.ENGINE;
import static dev.provisor.impairment.Cases.FRENCH;
import static dev.provisor.impairment.Cases.LINE;
import static dev.provisor.impairment.Cases.PROLONGED;
import static dev.provisor.impairment.Cases.RATES;
import static dev.provisor.impairment.Cases.assertAgrees;
import static dev.provisor.impairment.Cases.base;
import static dev.provisor.impairment.Cases.model;
import static dev.provisor.impairment.Cases.provisioned;
import static dev.provisor.impairment.Cases.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.modelpoint.Calibration.Free;
import dev.provisor.modelpoint.ModelPointStudy.Approach;
import dev.provisor.rates.Vasicek;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelPointTest {
  private static final Calibration FREE =
      new Calibration(List.of(Free.values()), Optional.empty(), 1);
  private static final Clustering CLUSTERING = new Clustering(0.01, 50);
  private static final Stop STOP = Stop.at(0.01);
  private static final List<Line> MIXED =
      List.of(
          LINE,
          Line.of("B", 2, 105, 97, 0.29),
          Line.of("C", 1, 100, 130, 0.2),
          Line.of("D", 3, 80, 104, 0.21),
          Line.of("E", 2, 120, 80, 0.45),
          Line.of("F", 1, 115, 78, 0.44));

  private static Findings run(PddModel model, Calibration calibration, Approach... approaches) {
    return new ModelPointStudy(study(model, STOP), List.of(approaches), calibration, CLUSTERING)
        .run(ENGINE);
  }

  @Test
  void linesThatMoveAsOneAreTheirOwnModelPoint() {
    PddModel twins = base(1, 5).with(Portfolio.of(List.of(LINE, LINE), 1, 0.1));
    Findings found = run(twins, FREE, Approach.values());

    for (Approach approach : Approach.values()) {
      Table comparison = found.table("comparison").where("model", approach);
      Table risk = found.table("risk").where("model", approach);
      for (int row = 0; row < 2; row++) {
        assertAgrees(comparison.estimate(row, "pddError"), 0, 0);
        assertAgrees(comparison.estimate(row, "probabilityError"), 0, 0);
      }
      IntStream.range(0, 4).forEach(level -> assertAgrees(risk.estimate(level, "varError"), 0, 0));
    }
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void theFormulaPointUnderstatesThePddOfADiversifiedPortfolio() {
    Table found =
        run(model(RATES, PROLONGED, MIXED, 1), FREE, Approach.FORMULA).table("comparison");

    assertThat(found.where("model", "formula").number(0, "pddError")).isLessThan(-0.3);
  }

  @Test
  void theCalibratedPointMatchesBothFiguresByAnotherMethod() {
    Findings found = run(model(RATES, PROLONGED, MIXED, 1), FREE, Approach.CALIBRATED);
    Table points = found.table("points");
    Line point =
        Line.of(
            "P",
            points.number(0, "quantity"),
            points.number(0, "cost"),
            points.number(0, "price"),
            points.number(0, "volatility"));
    Table exact =
        study(model(RATES, PROLONGED, List.of(point), 1).with(ANALYTIC), STOP)
            .run(ENGINE)
            .table("horizons");

    for (String figure : List.of("pdd", "probability")) {
      assertThat(exact.number(0, figure))
          .isCloseTo(found.table("comparison").number(0, figure), withinPercentage(0.2));
    }
    assertThat(found.warnings()).isEmpty();
  }

  /**
   * A triggered point loses a fifth of its cost or more, which is too much at the portfolio's
   * probability.
   */
  @Test
  void aPointThatKeepsItsCostCannotMatchBothAndSaysSo() {
    Calibration held = new Calibration(List.of(Free.PRICE, Free.VOLATILITY), Optional.empty(), 1);
    Findings found = run(model(RATES, PROLONGED, MIXED, 1), held, Approach.CALIBRATED);

    assertThat(found.table("residuals").number(0, "residual")).isGreaterThan(0.01);
    assertThat(found.table("residuals").number(1, "residual")).isLessThan(-0.01);
    assertThat(found.warnings()).singleElement().asString().contains("residuals");
  }

  @Test
  void aPointFittedToOneYearStraysLaterUnlessItIsFittedToThePddThroughout() {
    PddModel model = model(RATES, PROLONGED, MIXED, 1, 5);
    Findings throughout =
        run(
            model,
            new Calibration(List.of(Free.values()), Optional.of(List.of(1, 5)), 0),
            Approach.CALIBRATED);

    assertThat(run(model, FREE, Approach.CALIBRATED).warnings())
        .singleElement()
        .asString()
        .contains("not fitted to");
    assertThat(throughout.warnings()).isEmpty();
    assertThat(throughout.table("residuals").number(1, "residual")).isCloseTo(0, within(0.005));
  }

  @Test
  void aFitStartsFromAPointThatIsAlmostNeverImpaired() {
    List<Line> lines = List.of(Line.of("Winner", 10, 100, 300, 0.15), LINE);
    Table residuals =
        run(model(RATES, PROLONGED, lines, 1), FREE, Approach.CALIBRATED).table("residuals");

    assertThat(residuals.number(0, "residual")).isCloseTo(0, within(0.005));
    assertThat(residuals.number(1, "residual")).isCloseTo(0, within(0.005));
  }

  @Test
  void aNetReleaseIsFittedToo() {
    List<Line> lines = List.of(provisioned(Line.of("A", 1, 100, 90, 0.2), 40), LINE);
    Calibration pddAlone = new Calibration(List.of(Free.PRICE), Optional.empty(), 0);
    Table residuals =
        run(model(RATES, FRENCH, lines, 1), pddAlone, Approach.CALIBRATED).table("residuals");

    assertThat(residuals.number(0, "target")).isNegative();
    assertThat(residuals.number(0, "residual")).isCloseTo(0, within(0.005));
  }

  @Test
  void clusteringStopsAtTheFirstCountThatMeetsTheError() {
    Findings found = run(model(RATES, PROLONGED, MIXED, 1, 5), FREE, Approach.CLUSTERED);
    Table clusters = found.table("clusters");
    Table clustered = found.table("comparison").where("model", "clustered");

    assertThat(clusters.rows()).hasSize(3);
    assertThat(clusters.number(1, "error")).isGreaterThan(0.01);
    assertThat(found.table("members").where("point", "Point 2").rows())
        .extracting(row -> row.get(1))
        .containsExactly(Cell.of("C"), Cell.of("D"));
    IntStream.range(0, 2)
        .forEach(row -> assertThat(clustered.number(row, "pddError")).isBetween(-0.01, 0.01));
  }

  @Test
  void tooFewPointsGiveTheClosestAndAWarning() {
    PddStudy pdd = study(model(RATES, PROLONGED, MIXED, 1).with(ANALYTIC), STOP);
    Findings found =
        new ModelPointStudy(pdd, List.of(Approach.values()), FREE, new Clustering(1e-5, 2))
            .run(ENGINE);

    assertThat(found.table("points").where("model", "clustered").rows()).hasSize(2);
    assertThat(found.warnings()).anyMatch(warning -> warning.contains("clustering.maxPoints"));
  }

  @Test
  void aPortfolioThatIsNeverImpairedHasNoErrorToShow() {
    PddModel safe =
        model(Vasicek.constant(0.02), PROLONGED, List.of(Line.of("A", 1, 100, 500, 0)), 1);
    Table found = run(safe, FREE, Approach.values()).table("comparison");

    assertThat(found.rows())
        .extracting(row -> row.get(found.indexOf("pddError")))
        .containsOnly(Cell.EMPTY);
    IntStream.range(0, 4).forEach(row -> assertThat(found.number(row, "pdd")).isZero());
  }
}

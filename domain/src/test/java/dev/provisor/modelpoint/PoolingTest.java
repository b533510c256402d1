package dev.provisor.modelpoint;

import static dev.provisor.impairment.Cases.FRENCH;
import static dev.provisor.impairment.Cases.LINE;
import static dev.provisor.impairment.Cases.PROLONGED;
import static dev.provisor.impairment.Cases.RATES;
import static dev.provisor.impairment.Cases.model;
import static dev.provisor.impairment.Cases.provisioned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Correlation;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.RateCorrelation;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PoolingTest {
  private static final List<Line> LINES =
      List.of(
          Line.of("A", 1, 110, 100, 0.2),
          Line.of("B", 3, 90, 100, 0.4),
          Line.of("C", 2, 100, 50, 0.3));
  private static final PddModel MODEL = model(RATES, PROLONGED, LINES, 1);

  /** Weights 0.2, 0.6 and 0.2 load 0.04, 0.24 and 0.06: 0.5 x 0.34^2 + 0.5 x 0.0628 is 0.0892. */
  @Test
  void theFormulaPointHasTheTotalsAndTheVolatilityOfThePortfolio() {
    Portfolio pooled = Pooling.ofAll(MODEL).points(Pooling.Volatility.BASKET);
    Line point = pooled.lines().get(0);

    assertThat(point.quantity() * point.cost()).isCloseTo(580, within(1e-10));
    assertThat(point.quantity() * point.price()).isCloseTo(500, within(1e-10));
    assertThat(point.volatility()).isCloseTo(Math.sqrt(0.0892), within(1e-12));
    assertThat(pooled.rateCorrelation().of(0)).isCloseTo(0.034 / Math.sqrt(0.0892), within(1e-12));
  }

  @Test
  void aMatrixPoolsAsTheSameFigureDoes() {
    Correlation matrix =
        new Correlation.Matrix(
            List.of(List.of(1.0, 0.5, 0.5), List.of(0.5, 1.0, 0.5), List.of(0.5, 0.5, 1.0)));
    PddModel full =
        MODEL.with(new Portfolio(LINES, matrix, new RateCorrelation.Same(0.1), false, 0));

    for (PddModel model : List.of(MODEL, full)) {
      Portfolio points =
          new Pooling(model, List.of(List.of(0, 2), List.of(1))).points(Pooling.Volatility.MEAN);
      assertThat(points.dependence().between(0, 1)).isCloseTo(0.5, within(1e-12));
      assertThat(points.lines().get(0).volatility()).isCloseTo(0.25, within(1e-12));
      assertThat(Pooling.ofAll(model).points(Pooling.Volatility.BASKET).lines().get(0).volatility())
          .isCloseTo(Math.sqrt(0.0892), within(1e-12));
    }
  }

  @Test
  void lotsOfOneSecurityDoNotDiversify() {
    Line lot =
        new Line(Optional.empty(), Optional.of("FR01"), 1, 110, 100, 0.3, 0, 0, Optional.empty());
    Portfolio pooled =
        Pooling.ofAll(model(RATES, PROLONGED, List.of(lot, lot), 1))
            .points(Pooling.Volatility.BASKET);

    assertThat(pooled.lines().get(0).volatility()).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void clustersSetProvisionedFrenchLinesApartAndEndAtIdenticalLines() {
    List<Line> lines =
        List.of(
            LINE,
            provisioned(LINE, 1),
            Line.of("B", 1, 100, 130, 0.3),
            LINE,
            Line.of("Gift", 1, 0, 5, 0.3));
    KMeans clusters = new KMeans(model(RATES, FRENCH, lines, 1));

    assertThat(clusters.split()).isTrue();
    assertThat(clusters.groups()).containsExactly(List.of(0, 2, 3), List.of(1));
    assertThat(clusters.split()).isTrue();
    assertThat(clusters.split()).isFalse();
    assertThat(clusters.groups()).containsExactly(List.of(0, 3), List.of(1), List.of(2));
  }
}

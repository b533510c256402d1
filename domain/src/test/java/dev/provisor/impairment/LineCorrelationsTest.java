package dev.provisor.impairment;

import static dev.provisor.impairment.Cases.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.random.Kernel;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineCorrelationsTest {
  private static final List<Line> THREE =
      List.of(Cases.LINE, Line.of("B", 2, 100, 95, 0.2), Line.of("C", 1, 90, 100, 0.4));

  /** The example of Higham (2002), Computing the nearest correlation matrix. */
  private static final Correlation IMPOSSIBLE =
      new Correlation.Matrix(
          List.of(List.of(1.0, 1.0, 0.0), List.of(1.0, 1.0, 1.0), List.of(0.0, 1.0, 1.0)));

  private static Findings run(Portfolio portfolio, long paths) {
    return Cases.run(
        Cases.model(Cases.RATES, portfolio, Cases.PROLONGED, 3), Stop.after(paths), 0.99);
  }

  private static Correlation matrix(int size, double between) {
    return new Correlation.Matrix(
        IntStream.range(0, size)
            .mapToObj(i -> IntStream.range(0, size).mapToObj(j -> i == j ? 1 : between).toList())
            .toList());
  }

  @Test
  void twoLinesThatMoveAsOneHaveExactlyTwiceTheVarOfOne() {
    Line lot =
        new Line(Optional.empty(), Optional.of("FR01"), 1, 110, 100, 0.3, 0, 0, Optional.empty());
    List<Line> twins = List.of(Cases.LINE, Cases.LINE);
    Estimate one = run(Cases.base(1).portfolio(), 20_000).table("risk").estimate(0, "var");
    for (Portfolio two :
        List.of(
            Portfolio.of(twins, 1, 0.1),
            Portfolio.of(List.of(lot, lot), 0.2, 0.1),
            new Portfolio(twins, matrix(2, 1), new RateCorrelation.Same(0.1), false, 0))) {
      assertThat(run(two, 20_000).table("risk").estimate(0, "var")).isEqualTo(one.times(2));
    }
  }

  @Test
  void expectedValuesDoNotDependOnTheCorrelationAndTheVarDoes() {
    Findings apart = run(Portfolio.of(THREE, 0, 0.1), 20_000);
    Findings together = run(Portfolio.of(THREE, 0.9, 0.1), 20_000);
    assertThat(together.table("lines")).isEqualTo(apart.table("lines"));
    assertThat(together.table("risk").estimate(0, "var").low())
        .isGreaterThan(apart.table("risk").estimate(0, "var").high());
  }

  @Test
  void theErrorsOfManyLinesOffsetOneAnother() {
    Portfolio many = Portfolio.of(Collections.nCopies(256, Cases.LINE), 0.5, 0.1);
    Job job =
        new PddStudy(Cases.base(1).with(many), Stop.after(1 << 15), Optional.empty())
            .expectedValues();
    Estimate each = Cases.ENGINE.run(job).tally().estimate(0, 0.95).times(1 / 256.0);
    assertAgrees(each, 12.1641358, 0);
    assertThat(each.stdError())
        .isLessThan(
            Cases.horizons(Cases.base(1), Stop.after(1 << 15)).estimate(0, "pdd").stdError() / 2);
  }

  @Test
  void independentLinesAreAllSparedWithTheProductOfTheirChances() {
    Findings found =
        Cases.run(
            Cases.model(Vasicek.constant(0.02), Portfolio.of(THREE, 0, 0), Cases.FRENCH, 2),
            Stop.after(1 << 17));
    double spared =
        IntStream.range(0, 3)
            .mapToDouble(i -> 1 - found.table("lines").number(i, "probability"))
            .reduce(1, (a, b) -> a * b);
    assertAgrees(found.table("horizons").estimate(0, "probability"), 1 - spared, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, -0.2, 0.6})
  void loadingsReproduceTheCorrelationsEvenWhenSingular(double between) {
    RateCorrelation withRate =
        new RateCorrelation.ByLine(List.of(0.3, -0.2, between == -0.5 ? -0.1 : 0.1));
    for (Correlation correlation : List.of(new Correlation.Uniform(between), matrix(3, between))) {
      LineCorrelations dependence =
          new Portfolio(THREE, correlation, withRate, false, 0).dependence();
      float[][] draws = Kernel.blocks(4);
      IntStream.range(0, 4).forEach(i -> draws[i][i] = 1);
      dependence.loadings().orElseThrow().correlate(Kernel.scalar(), draws, Kernel.blocks(4));
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
          float[] product = Kernel.block();
          Kernel.scalar().multiply(product, draws[i], draws[j]);
          assertThat(Kernel.sum(product, 4))
              .isCloseTo(dependence.withRate().entries()[i][j], within(1e-6));
        }
      }
    }
  }

  @Test
  void impossibleCorrelationsAreRefusedWithTheSmallestEigenvalue() {
    assertThatThrownBy(
            () -> new Portfolio(THREE, IMPOSSIBLE, new RateCorrelation.Same(0), false, 0))
        .hasMessageContaining("smallest eigenvalue is -0.4142");
    assertThatThrownBy(() -> Portfolio.of(THREE, -0.6, 0))
        .hasMessageContaining("smallest eigenvalue is -0.2,");
    assertThatThrownBy(() -> Portfolio.of(THREE, 0, 0.9))
        .hasMessageContaining("rateCorrelation")
        .hasMessageContaining("-0.5588");
  }

  @Test
  void onRequestTheyAreRepairedToThePublishedNearestMatrixAndShown() {
    Findings found =
        run(new Portfolio(THREE, IMPOSSIBLE, new RateCorrelation.Same(0), true, 0), 1000);
    assertThat(found.table("correlation").number(0, "repaired")).isCloseTo(0.7607, within(1e-4));
    assertThat(found.table("correlation").number(1, "repaired")).isCloseTo(0.1573, within(1e-4));
    assertThat(found.warnings()).anyMatch(warning -> warning.contains("nearest valid"));
  }

  @Test
  void anAsymmetricMatrixIsRefusedAtItsCell() {
    Correlation skewed = new Correlation.Matrix(List.of(List.of(1.0, 0.2), List.of(0.3, 1.0)));
    assertThatThrownBy(
            () -> new Portfolio(THREE.subList(0, 2), skewed, new RateCorrelation.Same(0), false, 0))
        .hasMessage("correlation.1.0: found 0.3, expected 0.2 as across the diagonal");
  }
}

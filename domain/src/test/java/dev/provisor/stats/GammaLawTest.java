package dev.provisor.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GammaLawTest {
  /** From SciPy's gamma.ppf. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 1.23, 0.06106853546790104",
    "0.5, -2.31, 8.567513981035007e-05",
    "3, 0.77, 4.122848313691492",
    "400, -3.13, 340.31906011182554",
    "200000, 2.02, 200904.39789620735"
  })
  void aDrawIsTheQuantileOfItsNormal(double shape, double normal, double quantile) {
    assertThat(new GammaLaw(shape).draw(normal)).isCloseTo(quantile, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-11, 1e-6, 1e-3, 1, 99_999, 1e12})
  void drawsRiseWithTheNormalAtAnyShape(double shape) {
    GammaLaw law = new GammaLaw(shape);
    double[] draws =
        IntStream.rangeClosed(-300, 300).mapToDouble(i -> law.draw(i / 33.0)).toArray();
    assertThat(draws).isSorted();
    assertThat(draws[600]).isFinite();
  }
}

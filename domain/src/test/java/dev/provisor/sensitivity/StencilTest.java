package dev.provisor.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StencilTest {
  private static double[] legs(Stencil stencil, DoubleUnaryOperator figure) {
    return IntStream.range(0, Stencil.LEGS).mapToDouble(stencil::shift).map(figure).toArray();
  }

  @ParameterizedTest
  @CsvSource({"0.3, true", "0.3, false", "-0.3, false"})
  void everyDerivativeOfAQuarticIsExact(double bump, boolean central) {
    Stencil stencil = new Stencil(bump, central);
    double[] legs = legs(stencil, x -> 7 + x * (2 + x * (3.0 / 2 + x * (5.0 / 6 + x * 11 / 24))));

    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToDouble(order -> stencil.derivative(order, legs))
                .toArray())
        .containsExactly(new double[] {2, 3, 5, 11}, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"0.3, true", "0.3, false", "-0.3, false"})
  void theStatedErrorIsThatOfAQuintic(double bump, boolean central) {
    Stencil stencil = new Stencil(bump, central);

    assertThat(stencil.derivative(1, legs(stencil, x -> Math.pow(x, 5) / 120)))
        .isCloseTo(-stencil.error(), within(1e-15));
  }

  @Test
  void theEdgeOfARangeTurnsTheStencilInward() {
    assertThat(Stencil.fitting(1, shift -> true)).contains(new Stencil(1, true));
    assertThat(Stencil.fitting(1, shift -> shift >= -1)).contains(new Stencil(0.5, false));
    assertThat(Stencil.fitting(1, shift -> shift <= 0)).contains(new Stencil(-0.5, false));
    assertThat(Stencil.fitting(1, shift -> Math.abs(shift) <= 0.5))
        .contains(new Stencil(0.25, true));
    assertThat(Stencil.fitting(1, shift -> false)).isEmpty();
  }
}

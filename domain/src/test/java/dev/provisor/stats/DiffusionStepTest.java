package dev.provisor.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiffusionStepTest {
  private static final int CELLS = 10;
  private static final double LENGTH = 0.3;

  /** Between ends that stay, a sine wave keeps its shape, and each scheme has its own factor. */
  @Test
  void eachSchemeShrinksASineWaveByItsTextbookFactor() {
    double[] pulls = new double[CELLS + 1];
    Arrays.fill(pulls, 1, CELLS, 1);
    DiffusionStep step = new DiffusionStep(pulls, pulls, LENGTH);
    double half = LENGTH * (1 - Math.cos(Math.PI / CELLS));

    assertShrinks(step::explicit, 1 - 2 * half);
    assertShrinks(step::crankNicolson, (1 - half) / (1 + half));
    assertShrinks(step::damped, 1 / ((1 + half) * (1 + half)));
  }

  private static void assertShrinks(Consumer<double[]> scheme, double factor) {
    double[] values = wave(1);
    scheme.accept(values);
    assertThat(values).containsExactly(wave(factor), within(1e-14));
  }

  private static double[] wave(double height) {
    return IntStream.rangeClosed(0, CELLS)
        .mapToDouble(i -> height * Math.sin(Math.PI * i / CELLS))
        .toArray();
  }
}

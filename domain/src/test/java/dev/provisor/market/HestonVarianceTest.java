package dev.provisor.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HestonVarianceTest {
  /** From Feller's condition to a variance that sits at zero, and to one that hardly moves. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 1.5, 0.35, -0.7",
    "0.04, 0.5, 1, -0.9",
    "0, 30, 3, 1",
    "0.09, 0, 3, -1",
    "0.04, 2, 0, 0.5"
  })
  void aBlockStepsAsEachOfItsPathsWould(double mean, double speed, double xi, double rho) {
    HestonVariance step = new HestonVariance(new Heston(0.04, mean, speed, xi, rho), 1.0 / 52);
    DoubleSupplier normals = new Seed(1).normals(false);
    float[] before = Kernel.block();
    float[] shocks = Kernel.block();
    for (int lane = 0; lane < Kernel.LANES; lane++) {
      before[lane] = lane == 0 ? 0 : (float) Math.pow(10, -lane / 40.0);
      shocks[lane] = (float) (1.5 * normals.getAsDouble());
    }
    float[] after = Kernel.block();
    float[] explained = Kernel.block();
    step.advance(before, shocks, after, explained);
    for (int lane = 0; lane < Kernel.LANES; lane++) {
      step.set(before[lane]);
      assertThat((double) explained[lane]).isCloseTo(step.advance(shocks[lane]), within(3e-7));
      assertThat((double) after[lane])
          .isCloseTo(step.value(), within(1e-8 + 1e-6 * (before[lane] + step.value())));
    }
  }
}

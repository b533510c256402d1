package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.rates.RateStep;
import java.util.Arrays;

/** A block of paths of the rate's deviation from its expected value, and of its integral. */
final class RatePaths {
  final float[] integral = Kernel.block();

  private final Kernel kernel;
  private final Normals normals;
  private final float[] deviation = Kernel.block();
  private final float[] residual = Kernel.block();

  RatePaths(Kernel kernel, Normals normals) {
    this.kernel = kernel;
    this.normals = normals;
  }

  void restart() {
    Arrays.fill(integral, 0);
    Arrays.fill(deviation, 0);
  }

  /**
   * Takes a step.
   *
   * @param scale turns {@code shock} into a standard normal
   * @param singleEuler whether this is one Euler step, which needs no second draw
   */
  void advance(RateStep step, float[] shock, double scale, boolean singleEuler) {
    RateStep.Response rate = step.rate();
    kernel.add(integral, (float) step.integral().carry(), deviation);
    kernel.combine(
        deviation, (float) rate.carry(), deviation, (float) (rate.shock() * scale), shock);
    if (!singleEuler) {
      normals.next(residual);
      kernel.add(integral, (float) (step.integral().shock() * scale), shock);
      kernel.add(integral, (float) step.integral().residual(), residual);
      kernel.add(deviation, (float) rate.residual(), residual);
    }
  }
}

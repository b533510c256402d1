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
    RateStep.Response sum = step.integral();
    float carry = (float) rate.carry();
    float push = (float) (rate.shock() * scale);
    if (singleEuler) {
      kernel.add(integral, (float) sum.carry(), deviation);
      kernel.combine(deviation, carry, deviation, push, shock);
    } else {
      normals.next(residual);
      kernel.combine(
          integral,
          1,
          integral,
          (float) sum.carry(),
          deviation,
          (float) (sum.shock() * scale),
          shock);
      kernel.add(integral, (float) sum.residual(), residual);
      kernel.combine(deviation, carry, deviation, push, shock, (float) rate.residual(), residual);
    }
  }
}

package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Watches a block of log prices over six months, for the chance that they stay under the barrier.
 */
final class Window {
  /** The chance so far; {@link #close} turns it into that of a trigger. */
  final float[] stay = Kernel.block();

  private final Kernel kernel;
  private final Grid grid;
  private final double barrier;
  private final double closing;
  private final float[] lastGap = Kernel.block();

  Window(Kernel kernel, Grid grid, Rule rule) {
    this.kernel = kernel;
    this.grid = grid;
    barrier = FastMath.log(rule.barrierLevel());
    closing = FastMath.log(rule.closingLevel());
  }

  /**
   * Looks at the log prices {@code noise + mean} at a point.
   *
   * @param held receives the chance that the bridge into this point stayed under the barrier
   * @return whether there is such a bridge; the caller then applies it to {@link #stay}
   */
  boolean watch(int point, float[] noise, double mean, double crossingRate, float[] held) {
    float level = (float) (barrier - mean);
    if (point == 0) {
      Arrays.fill(stay, 1);
      kernel.shortfall(lastGap, noise, level);
      return false;
    } else if (!grid.bridged()) {
      kernel.whereBelow(stay, noise, level, stay);
      return false;
    }
    kernel.affine(held, (float) -crossingRate, lastGap, 0);
    kernel.shortfall(lastGap, noise, level);
    kernel.multiply(held, held, lastGap);
    kernel.exp(held, held);
    kernel.affine(held, -1, held, 1);
    return true;
  }

  /** Applies the threshold at the year end, and gives the prices over cost. */
  void close(float[] noise, double mean, float[] price) {
    keepUnderThreshold(stay, noise, mean);
    kernel.affine(price, 1, noise, (float) mean);
    kernel.exp(price, price);
  }

  void keepUnderThreshold(float[] values, float[] noise, double mean) {
    kernel.whereBelow(values, noise, (float) (closing - mean), values);
  }
}

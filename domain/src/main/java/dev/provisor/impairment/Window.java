package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Watches a block of log prices over six months, for the chance that they stay under the barrier.
 */
final class Window {
  /** Its normal quantile is 3.09, above any ordinary draw. */
  private static final float NEAR_CERTAIN = 0.999f;

  private static final float ORDINARY_DRAW = 3;

  /** The chance so far; {@link #close} turns it into that of a trigger. */
  final float[] stay;

  private final Kernel kernel;
  private final Grid grid;
  private final double barrier;
  private final double closing;
  private final float[] lastGap;
  private final float[] scratch;

  /** As wide as its scratch block, which windows may share. */
  Window(Kernel kernel, Grid grid, Rule rule, float[] scratch) {
    this.scratch = scratch;
    stay = new float[scratch.length];
    lastGap = new float[scratch.length];
    this.kernel = kernel;
    this.grid = grid;
    barrier = FastMath.log(rule.barrierLevel());
    closing = FastMath.log(rule.closingLevel());
  }

  /**
   * Looks at the log prices {@code noise + mean} at a point.
   *
   * @param held receives the chance that the bridge into this point stayed under the barrier; it
   *     may be {@code noise}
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
    kernel.affine(scratch, (float) -crossingRate, lastGap, 0);
    kernel.shortfall(lastGap, noise, level);
    kernel.multiply(scratch, scratch, lastGap);
    kernel.exp(held, scratch);
    kernel.affine(held, -1, held, 1);
    return true;
  }

  /**
   * Settles the bridge that {@link #watch} found: it holds where a standard normal draw is under
   * the quantile of its chance. {@code held} is not kept.
   */
  void drawBridge(float[] held, float[] draw) {
    float[] y = scratch;
    kernel.affine(held, -1, held, 0);
    kernel.whereBelow(stay, held, -Float.MIN_NORMAL, stay);
    kernel.affine(y, -2, held, -1);
    // The quantile is slow in its tails, so move the chances there that cannot change the outcome:
    // those of lines already out, and near-certainties that face an ordinary draw.
    kernel.shortfall(held, held, -NEAR_CERTAIN);
    kernel.whereBelow(held, draw, ORDINARY_DRAW, held);
    kernel.add(y, -2, held);
    kernel.multiply(y, y, stay);
    kernel.normal(held, y);
    kernel.combine(held, 1, draw, -1, held);
    kernel.whereBelow(stay, held, 0, stay);
  }

  /** Applies the threshold at the year end, and gives the prices over cost. */
  void close(float[] noise, double mean, float[] price) {
    kernel.whereBelow(stay, noise, threshold(mean), stay);
    kernel.affine(scratch, 1, noise, (float) mean);
    kernel.exp(price, scratch);
  }

  /** The noise at which a log price with this mean closes on the threshold. */
  float threshold(double mean) {
    return (float) (closing - mean);
  }

  /** From point 0: the chance of one bridge to the threshold staying under the barrier. */
  void stayIfOnThreshold(float[] out, double crossingRate) {
    kernel.affine(scratch, (float) (crossingRate * (closing - barrier)), lastGap, 0);
    kernel.exp(out, scratch);
    kernel.affine(out, -1, out, 1);
  }
}

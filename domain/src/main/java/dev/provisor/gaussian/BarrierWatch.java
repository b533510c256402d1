package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import java.util.Arrays;

/**
 * The trigger on a block of paths. It follows centred log prices through a window, and keeps the
 * chance that each has stayed under the barrier. A Brownian bridge whose ends are a and b under the
 * barrier stays under it with chance 1 - exp(-k a b): see {@link LogPrice#crossingRate}.
 */
final class BarrierWatch {
  /** The normal quantile of this chance is 3.09, which is above {@link #ORDINARY_DRAW}. */
  private static final float NEAR_CERTAIN = 0.999f;

  private static final float ORDINARY_DRAW = 3;

  /** Keeps the crossing rate of a price that stands still finite. */
  private static final float LEAST_VARIANCE = 1e-30f;

  /** The chance of no crossing so far. {@link #close} turns it into the chance of a trigger. */
  final float[] survival;

  private final Kernel kernel;
  private final TimeGrid grid;

  /** How far under the barrier the last point was, or 0 if it was above. */
  private final float[] lastGap;

  private final float[] scratch;

  /** The block is as wide as {@code scratch}, which several watches may share. */
  BarrierWatch(Kernel kernel, TimeGrid grid, float[] scratch) {
    this.kernel = kernel;
    this.grid = grid;
    this.scratch = scratch;
    survival = new float[scratch.length];
    lastGap = new float[scratch.length];
  }

  /**
   * Looks at the prices at a point. Point 0 starts a window.
   *
   * @param bridgeSurvival receives the chance that the bridge into this point stayed under the
   *     barrier; it may be the array {@code centred}
   * @return whether there is such a bridge, which the caller must then apply to {@link #survival}
   */
  boolean look(
      int point, float[] centred, float barrier, double crossingRate, float[] bridgeSurvival) {
    if (point == 0) {
      Arrays.fill(survival, 1);
      kernel.shortfall(lastGap, centred, barrier);
      return false;
    } else if (!grid.bridged()) {
      kernel.whereBelow(survival, centred, barrier, survival);
      return false;
    }
    kernel.affine(scratch, (float) -crossingRate, lastGap, 0);
    stayUnder(centred, barrier, bridgeSurvival);
    return true;
  }

  /** Takes in the bridge into a point, whose variance differs from path to path and is not kept. */
  void bridge(float[] centred, float barrier, float[] variance) {
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = -2 * lastGap[i] / (variance[i] + LEAST_VARIANCE);
    }
    stayUnder(centred, barrier, variance);
    kernel.multiply(survival, survival, variance);
  }

  /** Writes 1 - exp(-k a b), from the -k a that {@code scratch} holds. */
  private void stayUnder(float[] centred, float barrier, float[] chance) {
    kernel.shortfall(lastGap, centred, barrier);
    kernel.multiply(scratch, scratch, lastGap);
    kernel.exp(chance, scratch);
    kernel.affine(chance, -1, chance, 1);
  }

  /**
   * Draws the outcome of the bridge that {@link #look} found: it survives where a standard normal
   * draw is under the normal quantile of its chance. The array {@code chance} is overwritten.
   */
  void drawCrossing(float[] chance, float[] draw) {
    // The kernel takes the quantile of a chance p from y = 2 p - 1.
    float[] y = scratch;
    kernel.affine(chance, -1, chance, 0);
    kernel.whereBelow(survival, chance, -Float.MIN_NORMAL, survival);
    kernel.affine(y, -2, chance, -1);
    // The quantile is slow in its tails, so leave them wherever the outcome is already known. Cap
    // the chance at NEAR_CERTAIN for an ordinary draw, and put it at 1/2 on a path that has
    // crossed.
    kernel.shortfall(chance, chance, -NEAR_CERTAIN);
    kernel.whereBelow(chance, draw, ORDINARY_DRAW, chance);
    kernel.add(y, -2, chance);
    kernel.multiply(y, y, survival);
    kernel.normal(chance, y);
    kernel.combine(chance, 1, draw, -1, chance);
    kernel.whereBelow(survival, chance, 0, survival);
  }

  /** Applies the closing level at the year end, and writes exp(centred + mean). */
  void close(float[] centred, float closingLevel, double mean, float[] priceOverCost) {
    kernel.whereBelow(survival, centred, closingLevel, survival);
    kernel.affine(scratch, 1, centred, (float) mean);
    kernel.exp(priceOverCost, scratch);
  }

  /** At point 0, writes the chance that one bridge to the closing level stays under the barrier. */
  void survivalToThreshold(float[] out, LogLevels levels, double crossingRate) {
    kernel.affine(
        scratch, (float) (crossingRate * (levels.closing() - levels.barrier())), lastGap, 0);
    kernel.exp(out, scratch);
    kernel.affine(out, -1, out, 1);
  }
}

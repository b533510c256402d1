package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Batch;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Importance sampling of the joint loss, by Russian roulette on the {@link MarketFactor}. A path of
 * the factor costs next to nothing. One that falls far is always kept; any other is kept one time
 * in w, and then counts w times. The lines are drawn on the kept paths alone, given the factor.
 */
final class TailSelection {
  // A path whose fall is this many deviations short of the level's quantile counts 4, or 16, times.
  private static final double NEAR = 0.55;
  private static final double FAR = 1.25;
  private static final int NEAR_WEIGHT = 4;
  private static final int FAR_WEIGHT = 16;

  private final Kernel kernel;
  private final TimeGrid grid;
  private final MarketFactor factor;
  private final Seed seed;
  private final double quantile;
  private final float[][] shocks;
  private final float[] gap = Kernel.block();
  private final int[] weights = new int[Kernel.LANES];

  TailSelection(Kernel kernel, GaussianModel model, TimeGrid grid, MarketFactor factor) {
    this.kernel = kernel;
    this.grid = grid;
    this.factor = factor;
    seed = new Seed(model.seed()).child(3);
    quantile = Gaussian.quantile(factor.level());
    shocks = Kernel.blocks(model.years() * (grid.steps() + 1));
  }

  /** Chooses the paths of the block that starts at a path of a batch, and returns their weights. */
  int[] choose(Batch batch, int first) {
    Seed block = seed.child(batch.index()).child(first);
    DoubleSupplier normals = block.child(0).normals(false);
    UniformRandomProvider roulette = block.child(1).generator();
    for (int lane = 0; lane < Kernel.LANES; lane++) {
      do {
        double shortOf = quantile - drawFall(lane, normals);
        weights[lane] = shortOf > FAR ? FAR_WEIGHT : shortOf > NEAR ? NEAR_WEIGHT : 1;
      } while (roulette.nextInt(weights[lane]) != 0);
    }
    return weights;
  }

  /** Gives correlated draws X the factor that was chosen: X + covariances (M - weights . X). */
  void condition(float[][] draws, int year, int point) {
    System.arraycopy(shocks[year * (grid.steps() + 1) + point], 0, gap, 0, Kernel.LANES);
    for (int i = 0; i < draws.length; i++) {
      kernel.add(gap, (float) -factor.weights()[i], draws[i]);
    }
    for (int i = 0; i < draws.length; i++) {
      kernel.add(draws[i], (float) factor.covariances()[i], gap);
    }
  }

  /**
   * Draws the factor's path in a lane, and returns its deepest fall in deviations. A year's is that
   * of the sum of its values at both ends of the window, since a trigger needs both to be low.
   */
  private double drawFall(int lane, DoubleSupplier normals) {
    double firstRoot = Math.sqrt(grid.firstHalf().length());
    double root = Math.sqrt(grid.step().length());
    double window = grid.window().length();
    double motion = 0;
    double deepest = Double.NEGATIVE_INFINITY;
    for (int next = 0, years = 1; next < shocks.length; years++) {
      shocks[next][lane] = (float) normals.getAsDouble();
      motion += firstRoot * shocks[next++][lane];
      double opening = motion;
      for (int step = 0; step < grid.steps(); step++) {
        shocks[next][lane] = (float) normals.getAsDouble();
        motion += root * shocks[next++][lane];
      }
      deepest = Math.max(deepest, -(opening + motion) / Math.sqrt(4 * (years - window) + window));
    }
    return deepest;
  }
}

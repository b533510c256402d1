package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.rates.RateStep;
import java.util.Arrays;

/**
 * A block of paths of a Brownian motion, and of the rate that it would drive. The yearly increments
 * are drawn first; a Brownian bridge then fills in each year, whatever its steps.
 */
final class Driver {
  /** The motion at the current point. */
  final float[] position = Kernel.block();

  /** Its last step. */
  final float[] increment = Kernel.block();

  final RatePaths rate;

  private final Kernel kernel;
  private final Normals normals;
  private final Grid grid;
  private final boolean euler;
  private final float[][] loadings;
  private final int[] componentRanks;
  private final int[] midYearRanks;
  private final int windowRank;
  private final int windowPoints;
  private final float[][] components;
  private final float[] yearEnd = Kernel.block();

  /** Motion 0 is the line's, and 1 the rate's own. */
  Driver(Kernel kernel, Normals normals, Grid grid, boolean euler, Ordering ordering, int motion) {
    this.kernel = kernel;
    this.normals = normals;
    this.grid = grid;
    this.euler = euler;
    loadings = ordering.loadings();
    componentRanks = ordering.ranks()[2 * motion];
    midYearRanks = ordering.ranks()[2 * motion + 1];
    windowRank = ordering.size();
    windowPoints = motion == 0 ? Ordering.WINDOW_POINTS : 0;
    components = Kernel.blocks(loadings.length);
    rate = new RatePaths(kernel, normals);
  }

  void restart() {
    for (int k = 0; k < components.length; k++) {
      normals.leading(components[k], componentRanks[k]);
    }
    Arrays.fill(position, 0);
    Arrays.fill(yearEnd, 0);
    rate.restart();
  }

  void advance(int year, int point) {
    RateStep step = grid.into(point);
    double length = step.length();
    double left = point == 0 ? 1 : (grid.steps() - point + 1) * length;
    if (point == 0) {
      startYear(year);
      normals.leading(increment, midYearRanks[year]);
    } else if (year == 0 && point < grid.steps() && point <= windowPoints) {
      normals.leading(increment, windowRank + point - 1);
    } else if (point < grid.steps()) {
      normals.next(increment);
    }
    float spread = (float) Math.sqrt(length * (left - length) / left);
    float pull = (float) (length / left);
    kernel.combine(increment, spread, increment, pull, yearEnd, -pull, position);
    kernel.add(position, 1, increment);
    rate.advance(step, increment, length == 0 ? 0 : 1 / Math.sqrt(length), euler && point > 0);
  }

  private void startYear(int year) {
    float[] weights = loadings[year];
    for (int k = 0; k < weights.length; k += 2) {
      int next = Math.min(k + 1, weights.length - 1);
      float second = next == k ? 0 : weights[next];
      if (weights[k] != 0 || second != 0) {
        kernel.combine(yearEnd, 1, yearEnd, weights[k], components[k], second, components[next]);
      }
    }
  }
}

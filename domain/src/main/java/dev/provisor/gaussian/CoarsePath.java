package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;

/**
 * A block of paths of a Brownian motion at every year end and every mid-year, where a window opens.
 * Year ends come from their {@link PrincipalComponents}, then each mid-year from a Brownian bridge
 * between two year ends.
 */
final class CoarsePath {
  final float[][] midYears;
  final float[][] yearEnds;

  private final Kernel kernel;
  private final Normals normals;
  private final float[][] loadings;
  private final PrincipalComponents.Ranks ranks;
  private final float firstHalf;
  private final float[][] components;
  private final float[] origin = Kernel.block();

  CoarsePath(
      Kernel kernel,
      Normals normals,
      TimeGrid grid,
      float[][] loadings,
      PrincipalComponents.Ranks ranks) {
    this.kernel = kernel;
    this.normals = normals;
    this.loadings = loadings;
    this.ranks = ranks;
    firstHalf = (float) grid.firstHalf().length();
    midYears = Kernel.blocks(loadings.length);
    yearEnds = Kernel.blocks(loadings.length);
    // The components borrow the arrays of the mid-years, which are drawn only after the year ends.
    components = midYears;
  }

  void draw() {
    for (int k = 0; k < components.length; k++) {
      normals.leading(components[k], ranks.components()[k]);
    }
    for (int year = 0; year < yearEnds.length; year++) {
      addComponents(year);
    }
    float spread = (float) Math.sqrt(firstHalf * (1 - firstHalf));
    for (int year = 0; year < yearEnds.length; year++) {
      normals.leading(midYears[year], ranks.midYears()[year]);
      kernel.combine(
          midYears[year],
          spread,
          midYears[year],
          1 - firstHalf,
          start(year),
          firstHalf,
          yearEnds[year]);
    }
  }

  /**
   * Writes the move over a half-year, from 0, scaled to a standard normal. The halves are equal.
   */
  void halfYearDraw(float[] out, int half) {
    int year = half / 2;
    boolean first = half % 2 == 0;
    float scale = (float) Math.sqrt(2);
    kernel.combine(
        out,
        scale,
        first ? midYears[year] : yearEnds[year],
        -scale,
        first ? start(year) : midYears[year]);
  }

  /** Adds a year's increment to the last year end, two components at a time for speed. */
  private void addComponents(int year) {
    float[] weights = loadings[year];
    int odd = weights.length % 2;
    kernel.combine(yearEnds[year], 1, start(year), odd * weights[0], components[0]);
    for (int k = odd; k < weights.length; k += 2) {
      kernel.combine(
          yearEnds[year],
          1,
          yearEnds[year],
          weights[k],
          components[k],
          weights[k + 1],
          components[k + 1]);
    }
  }

  private float[] start(int year) {
    return year == 0 ? origin : yearEnds[year - 1];
  }
}

package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;

/** A block of paths of a Brownian motion at every year end and at the start of every window. */
final class Skeleton {
  final float[][] midYears;
  final float[][] yearEnds;

  private final Kernel kernel;
  private final Normals normals;
  private final float[][] loadings;
  private final Ordering.Ranks ranks;
  private final float lead;
  private final float[][] components;
  private final float[] origin = Kernel.block();

  Skeleton(Kernel kernel, Normals normals, Grid grid, float[][] loadings, Ordering.Ranks ranks) {
    this.kernel = kernel;
    this.normals = normals;
    this.loadings = loadings;
    this.ranks = ranks;
    lead = (float) grid.lead().length();
    midYears = Kernel.blocks(loadings.length);
    yearEnds = Kernel.blocks(loadings.length);
    // Each mid-year is drawn once the components have served.
    components = midYears;
  }

  void draw() {
    for (int k = 0; k < components.length; k++) {
      normals.leading(components[k], ranks.components()[k]);
    }
    for (int year = 0; year < yearEnds.length; year++) {
      addComponents(year);
    }
    float spread = (float) Math.sqrt(lead * (1 - lead));
    for (int year = 0; year < yearEnds.length; year++) {
      normals.leading(midYears[year], ranks.midYears()[year]);
      kernel.combine(
          midYears[year], spread, midYears[year], 1 - lead, start(year), lead, yearEnds[year]);
    }
  }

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

package dev.provisor.impairment;

import dev.provisor.random.PrincipalComponents;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which Sobol coordinate feeds which feature of the two Brownian motions behind a line: its own,
 * and the part of the rate's that is independent of it. It depends on the horizons alone, so that
 * the points of a sweep share their random numbers.
 *
 * <p>The years up to the first horizon, and those after it, each take their principal components.
 * The first horizon, which has the largest relative error, thus gets coordinates to itself.
 *
 * @param loadings of each year's increment on each component
 * @param ranks for the line's components, its mid-year points, and the same two of the rate
 */
record Ordering(float[][] loadings, int[][] ranks) {
  /** After these ranks come the first few points in the first window of the line. */
  static final int WINDOW_POINTS = 5;

  private static final double MID_YEAR_WEIGHT = 0.25;
  private static final double RATE_WEIGHT = 0.02;

  static Ordering of(List<Integer> horizons) {
    int first = horizons.get(0);
    int years = horizons.get(horizons.size() - 1);
    float[][] loadings = new float[years][years];
    double[] weights = new double[4 * years];
    for (int k = 0; k < years; k++) {
      int from = k < first ? 0 : first;
      PrincipalComponents walk = new PrincipalComponents(k < first ? first : years - first);
      for (int step = 0; step < walk.steps(); step++) {
        loadings[from + step][k] = (float) walk.loading(step, k - from);
      }
      double boost = k < first ? (double) years * years / first / first : 1;
      weights[k] = boost * walk.variance(k - from);
      weights[years + k] = boost * MID_YEAR_WEIGHT * 0.99;
      weights[2 * years + k] = RATE_WEIGHT * weights[k];
      weights[3 * years + k] = RATE_WEIGHT * RATE_WEIGHT * weights[years + k];
    }
    List<Integer> order =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -weights[i]))
            .toList();
    int[][] ranks = new int[4][years];
    for (int rank = 0; rank < order.size(); rank++) {
      ranks[order.get(rank) / years][order.get(rank) % years] = rank;
    }
    return new Ordering(loadings, ranks);
  }

  int size() {
    return 4 * loadings.length;
  }
}

package dev.provisor.impairment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Which Sobol coordinate feeds which feature of the two Brownian motions behind a line: its own,
 * and the part of the rate's that is independent of it. It depends on the horizons alone, so that
 * the points of a sweep share their random numbers.
 *
 * <p>Year ends come from their principal components, so that the first few coordinates decide most
 * of a path. Each year end is weighted by what it means to the relative errors of the horizons that
 * follow it.
 *
 * @param loadings of each year's increment on each component; an orthogonal matrix
 */
record Ordering(float[][] loadings, Ranks own, Ranks other) {
  /**
   * The variance of a mid-year given the year ends, less a hair so that it ties with no component.
   */
  private static final double MID_YEAR = 0.24;

  /** The other motion moves a price through the rate alone. */
  private static final double RATE = 0.01;

  /** Those of one motion. */
  record Ranks(int[] components, int[] midYears) {}

  static Ordering of(List<Integer> horizons) {
    int years = horizons.get(horizons.size() - 1);
    double[] importance = new double[years];
    for (int horizon : horizons) {
      // A PDD takes about 1 / horizon of each year's price, and its square grows as the horizon.
      for (int year = 0; year < horizon; year++) {
        importance[year] += 1.0 / horizon / horizon / horizon;
      }
    }
    EigenDecomposition components = new EigenDecomposition(ofIncrements(importance));
    float[][] loadings = new float[years][years];
    double[] weights = new double[4 * years];
    for (int k = 0; k < years; k++) {
      RealVector component = components.getEigenvector(k);
      for (int year = 0; year < years; year++) {
        loadings[year][k] = (float) component.getEntry(year);
      }
      weights[k] = components.getRealEigenvalue(k);
      weights[years + k] = MID_YEAR * importance[k];
      weights[2 * years + k] = RATE * weights[k];
      // Its mid-years hardly move the rate's integral once the year ends are set.
      weights[3 * years + k] = RATE * RATE * weights[years + k];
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
    return new Ordering(loadings, new Ranks(ranks[0], ranks[1]), new Ranks(ranks[2], ranks[3]));
  }

  int size() {
    return 4 * loadings.length;
  }

  /** The weighted sum of the squares of the year ends, as a form in the yearly increments. */
  private static RealMatrix ofIncrements(double[] importance) {
    double[][] form = new double[importance.length][importance.length];
    double later = 0;
    for (int year = importance.length - 1; year >= 0; year--) {
      later += importance[year];
      for (int earlier = 0; earlier <= year; earlier++) {
        form[year][earlier] = later;
        form[earlier][year] = later;
      }
    }
    return MatrixUtils.createRealMatrix(form);
  }
}

package dev.provisor.gaussian;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The principal component construction of the Brownian motions that move prices and the rate, and
 * the Sobol coordinate that feeds each of their draws. The first coordinates are the most even, so
 * they go to the draws that explain the most variance.
 *
 * <p>The components are those of the year ends, each weighted by its effect on the relative errors
 * of the horizons. They depend on the horizons alone, so that the points of a sweep share their
 * random numbers.
 *
 * @param loadings of each year's increment on each component; an orthogonal matrix
 */
record PrincipalComponents(float[][] loadings, List<Ranks> prices, Ranks rate) {
  /** Given the year ends, a mid-year has variance 1/4. A little less avoids ties in the ranking. */
  private static final double MID_YEAR = 0.24;

  /** The weight of W' beside W: it moves a price only through the rate. */
  private static final double RATE = 0.01;

  /** The Sobol coordinates of one motion. */
  record Ranks(int[] components, int[] midYears) {}

  /** Each motion that moves prices has a weight: 1 for one that drives them in full. */
  static PrincipalComponents of(List<Integer> horizons, double... priceWeights) {
    int priceMotions = priceWeights.length;
    int years = horizons.get(horizons.size() - 1);
    double[] importance = new double[years];
    for (int horizon : horizons) {
      // A PDD moves by about 1 / horizon of each year's price, and grows as sqrt(horizon). So a
      // year adds about 1 / horizon^3 of its variance to the squared relative error.
      for (int year = 0; year < horizon; year++) {
        importance[year] += 1.0 / horizon / horizon / horizon;
      }
    }
    EigenDecomposition components = new EigenDecomposition(ofIncrements(importance));
    float[][] loadings = new float[years][years];
    double[] weights = new double[2 * (priceMotions + 1) * years];
    for (int k = 0; k < years; k++) {
      RealVector component = components.getEigenvector(k);
      for (int year = 0; year < years; year++) {
        loadings[year][k] = (float) component.getEntry(year);
      }
      for (int motion = 0; motion <= priceMotions; motion++) {
        double weight = motion < priceMotions ? priceWeights[motion] : RATE;
        weights[2 * motion * years + k] = weight * components.getRealEigenvalue(k);
        // Given the year ends of W', its mid-years hardly move the integral of the rate.
        weights[(2 * motion + 1) * years + k] = weight * weight * (MID_YEAR * importance[k]);
      }
    }
    List<Integer> order =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -weights[i]))
            .toList();
    int[][] ranks = new int[2 * (priceMotions + 1)][years];
    for (int rank = 0; rank < order.size(); rank++) {
      ranks[order.get(rank) / years][order.get(rank) % years] = rank;
    }
    List<Ranks> motions =
        IntStream.rangeClosed(0, priceMotions)
            .mapToObj(motion -> new Ranks(ranks[2 * motion], ranks[2 * motion + 1]))
            .toList();
    return new PrincipalComponents(
        loadings, motions.subList(0, priceMotions), motions.get(priceMotions));
  }

  int coordinates() {
    return 2 * (prices.size() + 1) * loadings.length;
  }

  /** Returns the weighted sum of the squared year ends, as a quadratic form in the increments. */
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

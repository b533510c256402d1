package dev.provisor.rates;

import java.util.Arrays;
import java.util.List;

/** The level, slope and curvature of a Nelson-Siegel curve. The short rate adds the first two. */
final class FactorPath implements RatePath {
  private final List<RatePath> factors;
  private final double[][] loadings;
  private final double scale;
  private final double[] correlated = new double[2];

  /**
   * Factors that take two normals each.
   *
   * @param loadings a matrix L such that L L' is the correlation matrix of the factors
   */
  FactorPath(List<RatePath> factors, double[][] loadings, double scale) {
    this.factors = factors;
    this.loadings = loadings;
    this.scale = scale;
  }

  @Override
  public int draws() {
    return 2 * factors.size();
  }

  @Override
  public void restart() {
    factors.forEach(RatePath::restart);
  }

  @Override
  public void advance(double[] normals, int from) {
    for (int i = 0; i < loadings.length; i++) {
      Arrays.fill(correlated, 0);
      for (int j = 0; j < loadings[i].length; j++) {
        correlated[0] += loadings[i][j] * normals[from + 2 * j];
        correlated[1] += loadings[i][j] * normals[from + 2 * j + 1];
      }
      factors.get(i).advance(correlated, 0);
    }
  }

  @Override
  public double rate() {
    return factor(0) + factor(1);
  }

  @Override
  public double integral() {
    return factors.get(0).integral() + factors.get(1).integral();
  }

  @Override
  public double zeroCoupon(double term) {
    return new NelsonSiegelCurve(factor(0), factor(1), factor(2), scale).discount(term);
  }

  private double factor(int index) {
    return factors.get(index).rate();
  }
}

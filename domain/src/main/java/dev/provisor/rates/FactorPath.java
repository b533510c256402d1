package dev.provisor.rates;

import java.util.Arrays;
import java.util.List;

/** The level, slope and curvature of a Nelson-Siegel curve. The short rate adds the first two. */
final class FactorPath implements RatePath {
  private final List<RatePath> factors;
  private final double[][] mixing;
  private final double scale;
  private final double[] mixed = new double[2];

  /**
   * Factors that take two normals each.
   *
   * @param mixing rows whose products are the correlations
   */
  FactorPath(List<RatePath> factors, double[][] mixing, double scale) {
    this.factors = factors;
    this.mixing = mixing;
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
    for (int i = 0; i < mixing.length; i++) {
      Arrays.fill(mixed, 0);
      for (int j = 0; j < mixing[i].length; j++) {
        mixed[0] += mixing[i][j] * normals[from + 2 * j];
        mixed[1] += mixing[i][j] * normals[from + 2 * j + 1];
      }
      factors.get(i).advance(mixed, 0);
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

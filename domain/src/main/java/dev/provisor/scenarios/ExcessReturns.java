package dev.provisor.scenarios;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/** The log returns of the assets of a file, less that of cash, and their sample moments. */
record ExcessReturns(ScenarioTable table, CashAccount cash) {
  /**
   * Moments across the scenarios.
   *
   * @param variances by asset, then by step
   * @param correlations between the assets' returns over a step, pooled over the steps
   */
  record Moments(double[][] variances, double[][] correlations) {}

  /** From one time to another, by their positions. */
  double between(int asset, int from, int to, int scenario) {
    double[][] prices = table.assets().get(asset).values();
    double[][] integrals = cash.integrals();
    return FastMath.log(prices[to][scenario] / prices[from][scenario])
        - (integrals[to][scenario] - integrals[from][scenario]);
  }

  double variance(int asset, int from, int to) {
    double[] deviations = deviations(asset, from, to);
    return covariance(deviations, deviations);
  }

  Moments moments() {
    int assets = table.assets().size();
    int steps = table.times().length - 1;
    double[][] variances = new double[assets][steps];
    double[][] sums = new double[assets][assets];
    double[][] deviations = new double[assets][];
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < assets; i++) {
        deviations[i] = deviations(i, step, step + 1);
        variances[i][step] = covariance(deviations[i], deviations[i]);
        sums[i][i] += variances[i][step];
        for (int j = 0; j < i; j++) {
          sums[i][j] += covariance(deviations[i], deviations[j]);
        }
      }
    }
    double[][] correlations = new double[assets][assets];
    for (int i = 0; i < assets; i++) {
      correlations[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double scale = Math.sqrt(sums[i][i] * sums[j][j]);
        correlations[i][j] = scale > 0 ? Math.max(-1, Math.min(1, sums[i][j] / scale)) : 0;
        correlations[j][i] = correlations[i][j];
      }
    }
    return new Moments(variances, correlations);
  }

  private double[] deviations(int asset, int from, int to) {
    double[] returns = new double[table.count()];
    Arrays.setAll(returns, scenario -> between(asset, from, to, scenario));
    double mean = StatUtils.mean(returns);
    Arrays.setAll(returns, scenario -> returns[scenario] - mean);
    return returns;
  }

  private static double covariance(double[] deviations, double[] others) {
    double sum = 0;
    for (int n = 0; n < deviations.length; n++) {
      sum += deviations[n] * others[n];
    }
    return sum / (deviations.length - 1);
  }
}

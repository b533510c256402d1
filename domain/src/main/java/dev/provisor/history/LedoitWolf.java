package dev.provisor.history;

/**
 * Sample correlations S, shrunk towards their mean r: (1 - d) S + d F, where F has r everywhere off
 * its diagonal. This is Ledoit and Wolf's constant-correlation estimator, on standardised returns.
 *
 * <p>The intensity is d = (pi - rho) / (gamma T), held between 0 and 1. Summed over the pairs of
 * series, pi is the variance of x(i) x(j), rho is r times its covariance with x(i)^2, and gamma is
 * (S - F)^2. Both S and F are positive semi-definite, so the result is too.
 */
final class LedoitWolf {
  /** Under this gamma, as with two series, S is its own target. */
  private static final double ROUNDING = 1e-20;

  private final double[][] sample;
  private final double mean;
  private final double intensity;

  /** From two rows or more of {@link AlignedReturns}. */
  LedoitWolf(double[][] returns) {
    int size = returns.length;
    int steps = returns[0].length;
    mean = meanCorrelation(returns);
    sample = new double[size][size];
    double gamma = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        sample[i][j] = dot(returns[i], returns[j]) / steps;
        sample[j][i] = sample[i][j];
        gamma += 2 * (sample[i][j] - mean) * (sample[i][j] - mean);
      }
    }
    // The terms in S of pi and of rho come to gamma.
    double noise = fourthMoments(returns, mean) - gamma;
    intensity = gamma < ROUNDING ? 0 : Math.max(0, Math.min(1, noise / gamma / steps));
  }

  /** Returns r, which needs no matrix. */
  static double meanCorrelation(double[][] returns) {
    double[] total = new double[returns[0].length];
    double squares = 0;
    for (double[] row : returns) {
      squares += dot(row, row);
      for (int step = 0; step < row.length; step++) {
        total[step] += row[step];
      }
    }
    return (dot(total, total) - squares) / total.length / returns.length / (returns.length - 1);
  }

  double mean() {
    return mean;
  }

  double intensity() {
    return intensity;
  }

  double between(int one, int other) {
    return one == other ? 1 : (1 - intensity) * sample[one][other] + intensity * mean;
  }

  /** Four running sums let the processor overlap its additions. */
  static double dot(double[] one, double[] other) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < one.length; i += 4) {
      a += one[i] * other[i];
      b += one[i + 1] * other[i + 1];
      c += one[i + 2] * other[i + 2];
      d += one[i + 3] * other[i + 3];
    }
    for (; i < one.length; i++) {
      a += one[i] * other[i];
    }
    return a + b + c + d;
  }

  /** Returns the mean over time of the sum over pairs of x(i)^2 x(j)^2 - r x(i)^3 x(j). */
  private static double fourthMoments(double[][] returns, double mean) {
    int steps = returns[0].length;
    double[] firsts = new double[steps];
    double[] seconds = new double[steps];
    double[] thirds = new double[steps];
    double fourths = 0;
    for (double[] row : returns) {
      for (int step = 0; step < steps; step++) {
        double square = row[step] * row[step];
        firsts[step] += row[step];
        seconds[step] += square;
        thirds[step] += square * row[step];
        fourths += square * square;
      }
    }
    return (dot(seconds, seconds) - fourths - mean * (dot(thirds, firsts) - fourths)) / steps;
  }
}

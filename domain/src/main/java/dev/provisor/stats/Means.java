package dev.provisor.stats;

import java.util.Arrays;

/**
 * The means of a few figures over independent batches of unequal sizes. Errors come from the
 * scatter between batches, so they hold when the paths inside a batch depend on one another.
 *
 * <p>With n the size of a batch and d its sum less n times the overall mean, the variance of the
 * mean is (sum of d^2) / (sum of n)^2, corrected for the mean being estimated.
 *
 * @param sizes2 the sum of n^2
 * @param sizes4 the sum of n^4
 * @param scatter the sum of d^2, by figure
 * @param lean the sum of n d, by figure, which lets {@code scatter} follow a moving mean
 */
public record Means(
    long paths, double sizes2, double sizes4, double[] values, double[] scatter, double[] lean) {

  /** One batch, from each figure's sum over its paths. */
  public static Means ofSums(long paths, double... sums) {
    double square = (double) paths * paths;
    double[] values = Arrays.stream(sums).map(sum -> sum / paths).toArray();
    double[] zeros = new double[sums.length];
    return new Means(paths, square, square * square, values, zeros, zeros);
  }

  public Means merge(Means other) {
    int count = values.length;
    Means all =
        new Means(
            paths + other.paths,
            sizes2 + other.sizes2,
            sizes4 + other.sizes4,
            new double[count],
            new double[count],
            new double[count]);
    for (int i = 0; i < count; i++) {
      all.values[i] = values[i] + (other.values[i] - values[i]) * other.paths / all.paths;
      recentre(i, all);
      other.recentre(i, all);
    }
    return all;
  }

  private void recentre(int i, Means all) {
    double shift = all.values[i] - values[i];
    all.scatter[i] += scatter[i] - 2 * shift * lean[i] + shift * shift * sizes2;
    all.lean[i] += lean[i] - shift * sizes2;
  }

  /** A single batch has no scatter: its interval is a point. */
  public Estimate estimate(int figure, double confidence) {
    double concentration = sizes2 / ((double) paths * paths);
    if (concentration >= 1) {
      return Estimate.exact(values[figure]);
    }
    double stdError = Math.sqrt(Math.max(0, scatter[figure]) / (1 - concentration)) / paths;
    double freedom = Math.max(1, sizes2 * sizes2 / sizes4 - 1);
    return Estimate.around(values[figure], stdError, Student.width(confidence, freedom));
  }
}

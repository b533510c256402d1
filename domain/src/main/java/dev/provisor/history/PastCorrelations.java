package dev.provisor.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The correlations between some securities, from their past prices: a valid matrix, whatever the
 * days on which each has a price.
 *
 * <p>A security with too few prices is given the mean correlation: it loads on the equally weighted
 * index of the others just enough for that.
 */
public final class PastCorrelations {
  /** With fewer returns, a security's beta on the others is mostly noise. */
  public static final int FEWEST_RETURNS = 12;

  /** Entries have six decimals. */
  private static final double SCALE = 1e6;

  private final LedoitWolf estimate;

  /** The position of each security in the estimate; negative if it has none. */
  private final int[] positions;

  /** The covariance of each estimated security with their index, and the variance of that. */
  private final double[] withIndex;

  private final double indexVariance;

  /** Takes one series for each security. At least two must be {@link #isUsable usable}. */
  public PastCorrelations(List<PriceSeries> series) {
    positions = new int[series.size()];
    int count = 0;
    for (int i = 0; i < positions.length; i++) {
      positions[i] = isUsable(series.get(i)) ? count++ : -1;
    }
    estimate = new LedoitWolf(returns(series));
    withIndex = new double[count];
    Arrays.setAll(withIndex, this::meanOfRow);
    indexVariance = Arrays.stream(withIndex).average().orElseThrow();
  }

  /** Whether a series has enough returns, and moves. */
  public static boolean isUsable(PriceSeries series) {
    return series.size() > FEWEST_RETURNS
        && IntStream.range(1, series.size()).anyMatch(i -> series.price(i) != series.price(0));
  }

  /**
   * Returns the mean correlation, or 0 if it is negative, for a portfolio too large for a matrix.
   */
  public static double mean(List<PriceSeries> series) {
    return Math.max(0, rounded(LedoitWolf.meanCorrelation(returns(series))));
  }

  /** Returns the weight of the mean correlation in each estimate, from 0 to 1. */
  public double shrinkage() {
    return rounded(estimate.intensity());
  }

  /**
   * Returns the correlation between two securities. Rounding n entries of a row can lower an
   * eigenvalue by n half-units of the last decimal, so all entries are first reduced by that share.
   */
  public double between(int one, int other) {
    double margin = positions.length / SCALE / 2;
    return one == other ? 1 : rounded((1 - margin) * exact(positions[one], positions[other]));
  }

  private double exact(int one, int other) {
    if (one >= 0 && other >= 0) {
      return estimate.between(one, other);
    }
    double loading = estimate.mean() > 0 ? estimate.mean() / indexVariance : 0;
    int known = Math.max(one, other);
    return loading * (known >= 0 ? withIndex[known] : loading * indexVariance);
  }

  private double meanOfRow(int row) {
    return IntStream.range(0, withIndex.length).mapToDouble(j -> estimate.between(row, j)).sum()
        / withIndex.length;
  }

  private static double[][] returns(List<PriceSeries> series) {
    return AlignedReturns.of(series.stream().filter(PastCorrelations::isUsable).toList());
  }

  private static double rounded(double value) {
    return Math.round(value * SCALE) / SCALE;
  }
}

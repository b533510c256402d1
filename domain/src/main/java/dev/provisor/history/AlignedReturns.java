package dev.provisor.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The returns of several series on one calendar, that of all their dates.
 *
 * <p>A series has no return of its own before it is listed, on its holidays, or between two weekly
 * values. Those returns are replaced by their expectation in Sharpe's single-index model, x(t) =
 * beta m(t) + e(t), where m is the mean return of the other series. Within a span of k steps whose
 * total R is known, that is beta m(t) + (R - beta M) / k, where M is the total of m. The variance
 * that an expectation lacks is counted in the scale, so that no correlation is inflated.
 */
final class AlignedReturns {
  private final int steps;

  /** For each step, the weighted sum of the series' returns, and the sum of the weights. */
  private final double[] sums;

  private final double[] weights;

  /**
   * The returns of one series, less their trend, with a variance of 1 a step.
   *
   * @param ends the position of each price in the calendar, so one more than there are returns
   */
  private record Spans(int[] ends, double[] returns) {
    int length(int span) {
      return ends[span + 1] - ends[span];
    }

    /** A return that is spread over several steps says little about each of them. */
    double weight(int span) {
      return 1.0 / length(span) / length(span);
    }

    double perStep(int span) {
      return returns[span] / length(span);
    }
  }

  private AlignedReturns(List<Spans> all, int steps) {
    this.steps = steps;
    sums = new double[steps];
    weights = new double[steps];
    all.forEach(spans -> add(spans, 1, sums, weights));
  }

  /**
   * Returns a row for each series, which must move. The mean of the products of two rows is their
   * correlation. The mean square of a row is 1 if it has every return, and otherwise less.
   */
  static double[][] of(List<PriceSeries> series) {
    int origin = series.stream().mapToInt(one -> one.day(0)).min().orElseThrow();
    BitSet dated = new BitSet();
    for (PriceSeries one : series) {
      for (int i = 0; i < one.size(); i++) {
        dated.set(one.day(i) - origin);
      }
    }
    int[] positions = new int[dated.length()];
    for (int day = 1; day < positions.length; day++) {
      positions[day] = positions[day - 1] + (dated.get(day) ? 1 : 0);
    }
    List<Spans> all = series.stream().map(one -> spans(one, positions, origin)).toList();
    AlignedReturns aligned = new AlignedReturns(all, dated.cardinality() - 1);
    return all.stream().map(aligned::completed).toArray(double[][]::new);
  }

  private static Spans spans(PriceSeries series, int[] positions, int origin) {
    int[] ends = new int[series.size()];
    Arrays.setAll(ends, i -> positions[series.day(i) - origin]);
    double[] returns = series.logReturns();
    Spans spans = new Spans(ends, returns);
    double trend = Arrays.stream(returns).sum() / (ends[returns.length] - ends[0]);
    double squares = 0;
    for (int span = 0; span < returns.length; span++) {
      returns[span] -= trend * spans.length(span);
      squares += returns[span] * spans.perStep(span);
    }
    double deviation = Math.sqrt(squares / returns.length);
    Arrays.setAll(returns, span -> deviation > 0 ? returns[span] / deviation : 0);
    return spans;
  }

  private static void add(Spans spans, int sign, double[] sums, double[] weights) {
    for (int span = 0; span < spans.returns.length; span++) {
      double weight = sign * spans.weight(span);
      double share = weight * spans.perStep(span);
      for (int step = spans.ends[span]; step < spans.ends[span + 1]; step++) {
        sums[step] += share;
        weights[step] += weight;
      }
    }
  }

  /** The index leaves the series out, which would otherwise explain itself. */
  private double[] index(Spans spans) {
    double[] index = sums.clone();
    double[] others = weights.clone();
    add(spans, -1, index, others);
    double least = 0.5 / steps / steps;
    Arrays.setAll(index, step -> others[step] > least ? index[step] / others[step] : 0);
    return index;
  }

  private double[] completed(Spans spans) {
    double[] index = index(spans);
    int count = spans.returns.length;
    double[] totals = new double[count];
    double products = 0;
    double squares = 0;
    for (int span = 0; span < count; span++) {
      for (int step = spans.ends[span]; step < spans.ends[span + 1]; step++) {
        totals[span] += index[step];
      }
      products += totals[span] * spans.perStep(span);
      squares += totals[span] * totals[span] / spans.length(span);
    }
    double beta = squares > 0 ? products / squares : 0;
    double[] row = new double[steps];
    Arrays.setAll(row, step -> beta * index[step]);
    double residuals = 0;
    for (int span = 0; span < count; span++) {
      double residual = (spans.returns[span] - beta * totals[span]) / spans.length(span);
      residuals += residual * residual * spans.length(span);
      for (int step = spans.ends[span]; step < spans.ends[span + 1]; step++) {
        row[step] += residual;
      }
    }
    double unseen = residuals / count * (steps - count);
    double deviation = Math.sqrt((LedoitWolf.dot(row, row) + unseen) / steps);
    Arrays.setAll(row, step -> deviation > 0 ? row[step] / deviation : 0);
    return row;
  }
}

package dev.provisor.stats;

import static dev.provisor.text.Message.message;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Independent draws of one quantity, in memory that their number does not govern. Draws within
 * 0.05% of one another share a bucket, and are taken as evenly spread between its least and its
 * greatest. A value that comes up again and again is kept exactly if it is zero, or the least.
 *
 * @param buckets those that hold a draw, in rising order
 * @param atLeast how many draws equal the least
 * @param squares the sum of the squared weights in each bucket, if some draw counts several times
 */
public record Sample(
    int[] buckets,
    long[] counts,
    double[] lows,
    double[] highs,
    long atLeast,
    Optional<long[]> squares) {
  /** The deviations of a rank by which a sample's quantile may differ from that of a merged one. */
  private static final double MARGIN = 6;

  private static final double HEAVIEST_POOL = 1.0 / 32;

  /** A slice of a histogram, which holds {@code low <= x < high} or the single value low = high. */
  public record Bin(double low, double high, double share) {}

  public static Sample of(double... draws) {
    return of(draws, draw -> 1);
  }

  /** Draws that each count a whole number of times, as importance sampling gives them. */
  public static Sample of(double[] draws, IntUnaryOperator weights) {
    int[] buckets = new int[draws.length];
    for (int i = 0; i < draws.length; i++) {
      if (!(Math.abs(draws[i]) <= Float.MAX_VALUE)) {
        throw new Overflow(message("stats.drawOverflow"));
      }
      buckets[i] = Buckets.of(draws[i]);
    }
    int[] order = Buckets.order(buckets);
    int distinct = 0;
    for (int i = 0; i < order.length; i++) {
      distinct += i == 0 || buckets[order[i]] != buckets[order[i - 1]] ? 1 : 0;
    }
    Filler filler = new Filler(distinct);
    for (int i : order) {
      long weight = weights.applyAsInt(i);
      filler.add(buckets[i], weight, weight * weight, draws[i], draws[i]);
    }
    long atLeast = 0;
    for (int i = 0; i < draws.length; i++) {
      atLeast += draws[i] == filler.lows[0] ? weights.applyAsInt(i) : 0;
    }
    return filler.sample(atLeast);
  }

  /**
   * Returns a smaller sample with the same quantiles and shortfalls from a level on, even once it
   * is merged with others of the same law. Far enough under that level, neighbouring buckets are
   * pooled, as long as the pool is too light to blur a histogram.
   */
  public Sample coarseUnder(double level) {
    long size = size();
    double weight = meanWeight();
    double safe = size * level - MARGIN * (Math.sqrt(size * level * (1 - level) * weight) + weight);
    Filler filler = new Filler(buckets.length);
    long seen = 0;
    for (int from = 0, to = 0; from < buckets.length; from = to) {
      int pool = Buckets.pool(buckets[from]);
      long held = 0;
      for (; to < buckets.length && Buckets.pool(buckets[to]) == pool; to++) {
        held += counts[to];
      }
      seen += held;
      // The least draws stay apart, so that the first bucket of any merge holds the least of all.
      boolean pooled = from > 0 && seen <= safe && held <= HEAVIEST_POOL * size;
      for (int i = from; i < to; i++) {
        filler.add(pooled ? pool : buckets[i], this, i);
      }
    }
    return filler.sample(atLeast);
  }

  public Sample merge(Sample other) {
    Filler filler = new Filler(Buckets.union(buckets, other.buckets));
    int j = 0;
    for (int i = 0; i <= buckets.length; i++) {
      int limit = i < buckets.length ? buckets[i] : Integer.MAX_VALUE;
      for (; j < other.buckets.length && other.buckets[j] < limit; j++) {
        filler.add(other.buckets[j], other, j);
      }
      if (i < buckets.length) {
        filler.add(buckets[i], this, i);
      }
    }
    return filler.sample(countAtLeast(filler.lows) + other.countAtLeast(filler.lows));
  }

  private long countAtLeast(double[] merged) {
    return atLeast > 0 && lows[0] == merged[0] ? atLeast : 0;
  }

  /** Returns the number of draws, each counted as often as its weight says. */
  public long size() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the sum of the squared weights over that of the weights: 1 for plain draws. */
  public double meanWeight() {
    return squares.map(each -> (double) Arrays.stream(each).sum() / size()).orElse(1.0);
  }

  /** The lower quantile, inf{x: P(X <= x) >= level}. */
  public double quantile(double level) {
    return ranked(level * size());
  }

  /** The lower quantile, between the two order statistics that bracket it whatever the law. */
  public Estimate quantile(double level, double confidence) {
    return quantile(level, confidence, squares.isEmpty() ? 1 : designEffect(level));
  }

  /**
   * The same, for draws that depend on one another.
   *
   * @param designEffect the variance of their count under the quantile, over that of independent
   *     draws
   */
  public Estimate quantile(double level, double confidence, double designEffect) {
    long size = size();
    double width = Gaussian.width(confidence);
    double reach = width * Math.sqrt(size * level * (1 - level) * designEffect);
    double low = ranked(level * size - reach);
    double high = ranked(level * size + reach + 1);
    return new Estimate(ranked(level * size), (high - low) / (2 * width), low, high);
  }

  /**
   * The mean of the worst 1 - level of the draws: q + E[(X - q)+] / (1 - level), with q the
   * quantile. The error of q cancels to first order.
   */
  public Estimate expectedShortfall(double level, double confidence) {
    long size = size();
    double quantile = quantile(level);
    double mean = 0;
    double square = 0;
    double weighted = 0;
    for (int i = counts.length - 1; i >= 0 && mean(i) > quantile; i--) {
      double excess = mean(i) - quantile;
      mean += excess * counts[i] / size;
      square += excess * excess * square(i) / size;
      weighted += excess * square(i) / size;
    }
    // The sum of weight^2 (excess - mean)^2, over the size.
    double variance = square - mean * (2 * weighted - mean * meanWeight());
    double stdError = Math.sqrt(Math.max(0, variance) / size);
    return Estimate.around(
        quantile + mean / (1 - level), stdError / (1 - level), Gaussian.width(confidence));
  }

  /** About {@code bins} bins of a round width. Draws of exactly zero get a bin of their own. */
  public List<Bin> histogram(int bins) {
    return new Binning(this).of(bins);
  }

  /** The count under a quantile has variance: the sum of weight^2 (1 if under it - level)^2. */
  private double designEffect(double level) {
    double size = size();
    double left = size * (1 - level);
    double above = 0;
    for (int i = counts.length - 1; i >= 0 && left > 0; i--) {
      above += square(i) * Math.min(1, left / counts[i]);
      left -= counts[i];
    }
    double under = meanWeight() * size - above;
    return (above * level / (1 - level) + under * (1 - level) / level) / size;
  }

  private long square(int bucket) {
    return squares.orElse(counts)[bucket];
  }

  double mean(int bucket) {
    long spread = counts[bucket] - (bucket == 0 ? atLeast - 1 : 0);
    return lows[bucket] + (highs[bucket] - lows[bucket]) / 2 * spread / counts[bucket];
  }

  /** The first draw whose rank, from 1, is at least the one given; the last if there is none. */
  private double ranked(double rank) {
    // 0.99 x 100 must not land a hair above 99.
    double rest = Math.max(1, Math.ceil(rank * (1 - 1e-15)));
    for (int i = 0; i < counts.length; i++) {
      if (rest <= counts[i]) {
        long ties = i == 0 ? atLeast : 1;
        return lows[i]
            + (highs[i] - lows[i]) * Math.max(0, rest - ties) / Math.max(1, counts[i] - ties);
      }
      rest -= counts[i];
    }
    return highs[counts.length - 1];
  }

  /** Takes buckets in rising order and pools the equal ones. */
  private static final class Filler {
    private final int[] buckets;
    private final long[] counts;
    private final long[] squares;
    private final double[] lows;
    private final double[] highs;
    private int last = -1;

    Filler(int capacity) {
      buckets = new int[capacity];
      counts = new long[capacity];
      squares = new long[capacity];
      lows = new double[capacity];
      highs = new double[capacity];
    }

    void add(int bucket, Sample from, int position) {
      add(
          bucket,
          from.counts[position],
          from.square(position),
          from.lows[position],
          from.highs[position]);
    }

    void add(int bucket, long count, long square, double low, double high) {
      if (last < 0 || buckets[last] != bucket) {
        buckets[++last] = bucket;
        lows[last] = low;
        highs[last] = high;
      } else {
        lows[last] = Math.min(lows[last], low);
        highs[last] = Math.max(highs[last], high);
      }
      counts[last] += count;
      squares[last] += square;
    }

    Sample sample(long atLeast) {
      int size = last + 1;
      if (size < buckets.length) {
        Filler exact = new Filler(size);
        for (int i = 0; i < size; i++) {
          exact.add(buckets[i], counts[i], squares[i], lows[i], highs[i]);
        }
        return exact.sample(atLeast);
      }
      Optional<long[]> weighted = Optional.of(squares).filter(each -> !Arrays.equals(each, counts));
      return new Sample(buckets, counts, lows, highs, atLeast, weighted);
    }
  }
}

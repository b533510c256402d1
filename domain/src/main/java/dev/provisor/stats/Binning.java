package dev.provisor.stats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a {@link Sample} into bins. */
record Binning(Sample sample) {
  /** As {@link Sample#histogram}. */
  List<Sample.Bin> of(int bins) {
    long[] counts = sample.counts();
    double least = sample.mean(0);
    double most = sample.mean(counts.length - 1);
    if (least == most) {
      return List.of(new Sample.Bin(sample.lows()[0], sample.highs()[0], 1));
    }
    BigDecimal step = roundStep((most - least) / bins);
    double width = step.doubleValue();
    long first = (long) Math.floor(least / width);
    double[] held = new double[(int) ((long) Math.floor(most / width) - first + 1)];
    double size = sample.size();
    List<Sample.Bin> histogram = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      if (sample.mean(i) == 0) {
        histogram.add(new Sample.Bin(0, 0, counts[i] / size));
      } else if (isPool(i)) {
        spread(i, held, first * width, width);
      } else {
        held[(int) ((long) Math.floor(sample.mean(i) / width) - first)] += counts[i];
      }
    }
    for (int i = 0; i < held.length; i++) {
      BigDecimal low = step.multiply(BigDecimal.valueOf(first + i));
      histogram.add(new Sample.Bin(low.doubleValue(), low.add(step).doubleValue(), held[i] / size));
    }
    histogram.sort(Comparator.comparingDouble(Sample.Bin::low));
    return histogram;
  }

  private boolean isPool(int bucket) {
    return Buckets.of(sample.highs()[bucket]) != Buckets.of(sample.lows()[bucket]);
  }

  /** Shares the draws of a pool among bins that start at an origin. */
  private void spread(int bucket, double[] bins, double origin, double width) {
    double low = Math.max(0, (sample.lows()[bucket] - origin) / width);
    double high = Math.min(bins.length, (sample.highs()[bucket] - origin) / width);

    double density = sample.counts()[bucket] / (high - low);

    for (int bin = (int) low; bin < high; bin++) {
      bins[bin] += density * (Math.min(high, bin + 1) - Math.max(low, bin));
    }
  }

  private static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(StrictMath.log10(least));
    return IntStream.of(1, 2, 5, 10, 20)
        .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }
}

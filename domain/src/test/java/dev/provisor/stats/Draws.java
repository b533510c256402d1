package dev.provisor.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Seeded normals, and the mean of what a test makes of them. */
public final class Draws {
  private final Random random = new Random(1);
  private final Map<String, SummaryStatistics> figures = new HashMap<>();

  public double normal() {
    return random.nextGaussian();
  }

  public double[] normals(int count) {
    return DoubleStream.generate(this::normal).limit(count).toArray();
  }

  public void add(String figure, double value) {
    figures.computeIfAbsent(figure, name -> new SummaryStatistics()).addValue(value);
  }

  /** Within four standard errors. */
  public void assertMean(String figure, double expected) {
    SummaryStatistics sample = Objects.requireNonNull(figures.get(figure));
    assertThat(sample.getMean())
        .as(figure)
        .isCloseTo(expected, within(1e-14 + 4 * Math.sqrt(sample.getVariance() / sample.getN())));
  }
}

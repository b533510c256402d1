package dev.provisor.allocation;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Sample;
import dev.provisor.stats.Student;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The figures of one allocation on independent scenarios, and what can be estimated from them. */
final class MetricSample {
  private static final double BUMP = 1e-6;

  private final double[][] scenarios;
  private final double[] means = new double[Metric.COUNT];
  private final double[] deviations = new double[Metric.COUNT];

  private MetricSample(double[][] scenarios) {
    this.scenarios = scenarios;
    for (int f = 0; f < means.length; f++) {
      double first = scenarios[0][f];
      double sum = 0;
      double size = 0;
      for (double[] metrics : scenarios) {
        sum += metrics[f] - first;
        size += Math.abs(metrics[f] - first);
      }
      means[f] = first + sum / scenarios.length;
      deviations[f] = size / scenarios.length;
    }
  }

  static MetricSample of(int count, IntFunction<double[]> metrics) {
    return new MetricSample(IntStream.range(0, count).mapToObj(metrics).toArray(double[][]::new));
  }

  double[] means() {
    return means.clone();
  }

  /** A function of the means, with its error by the delta method. */
  Estimate estimate(ToDoubleFunction<double[]> function, double confidence) {
    double value = function.applyAsDouble(means);
    double[] influence = new double[scenarios.length];
    for (int f = 0; f < means.length; f++) {
      double slope = slope(function, f, value);
      for (int s = 0; slope != 0 && s < influence.length; s++) {
        influence[s] += slope * (scenarios[s][f] - means[f]);
      }
    }
    double freedom = scenarios.length - 1;
    double stdError = Math.sqrt(StatUtils.sumSq(influence) / freedom / scenarios.length);
    return Estimate.around(value, stdError, Student.width(confidence, freedom));
  }

  Estimate shareUnder(Metric metric, double level, double confidence) {
    double count = scenarios.length;
    return Estimate.ofShare(
        values(metric).filter(value -> value < level).count() / count, count, confidence);
  }

  Estimate quantile(Metric metric, double level, double confidence) {
    return Sample.of(values(metric).toArray()).quantile(level, confidence);
  }

  private DoubleStream values(Metric metric) {
    return Arrays.stream(scenarios).mapToDouble(metric::in);
  }

  /** The bump is far smaller than the error of the mean, so it seldom crosses a kink. */
  private double slope(ToDoubleFunction<double[]> function, int metric, double value) {
    double[] bumped = means();
    bumped[metric] += BUMP * deviations[metric];
    double step = bumped[metric] - means[metric];
    return step == 0 ? 0 : (function.applyAsDouble(bumped) - value) / step;
  }
}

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
final class Draws {
  private static final double BUMP = 1e-6;

  private final double[][] scenarios;
  private final double[] means = new double[Figure.COUNT];
  private final double[] deviations = new double[Figure.COUNT];

  private Draws(double[][] scenarios) {
    this.scenarios = scenarios;
    for (int f = 0; f < means.length; f++) {
      double first = scenarios[0][f];
      double sum = 0;
      double size = 0;
      for (double[] figures : scenarios) {
        sum += figures[f] - first;
        size += Math.abs(figures[f] - first);
      }
      means[f] = first + sum / scenarios.length;
      deviations[f] = size / scenarios.length;
    }
  }

  static Draws of(int count, IntFunction<double[]> figures) {
    return new Draws(IntStream.range(0, count).mapToObj(figures).toArray(double[][]::new));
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

  Estimate shareUnder(Figure figure, double level, double confidence) {
    double count = scenarios.length;
    return Estimate.ofShare(
        values(figure).filter(value -> value < level).count() / count, count, confidence);
  }

  Estimate quantile(Figure figure, double level, double confidence) {
    return Sample.of(values(figure).toArray()).quantile(level, confidence);
  }

  private DoubleStream values(Figure figure) {
    return Arrays.stream(scenarios).mapToDouble(figure::in);
  }

  /** The bump is far smaller than the error of the mean, so it seldom crosses a kink. */
  private double slope(ToDoubleFunction<double[]> function, int figure, double value) {
    double[] bumped = means();
    bumped[figure] += BUMP * deviations[figure];
    double step = bumped[figure] - means[figure];
    return step == 0 ? 0 : (function.applyAsDouble(bumped) - value) / step;
  }
}

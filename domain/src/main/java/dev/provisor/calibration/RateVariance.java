package dev.provisor.calibration;

import dev.provisor.market.AssetModel;
import dev.provisor.random.Seed;
import dev.provisor.rates.RateModel;
import dev.provisor.rates.RatePath;
import dev.provisor.rates.SwaptionModel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * What the rates add to the variance of a log price that earns them, at some expiries: V(T) + 2
 * correlation (sum over periods of s C). V is the variance of the integral of the short rate, C its
 * covariance with the rates' Brownian motion over a period, and s the price's volatility then.
 */
final class RateVariance {
  private static final int PATHS = 16_384;
  private static final int STEPS_A_YEAR = 4;

  /** From 0: each expiry and each whole year. */
  private final double[] times;

  /** By the position of an expiry among the times. */
  private final double[] variances;

  /** By that position, then by period. */
  private final double[][] covariances;

  RateVariance(RateModel rates, double[] expiries) {
    double longest = Arrays.stream(expiries).max().orElseThrow();
    times =
        DoubleStream.concat(
                IntStream.rangeClosed(0, (int) longest).asDoubleStream(), Arrays.stream(expiries))
            .distinct()
            .sorted()
            .toArray();
    variances = new double[times.length];
    covariances = new double[times.length][];
    Arrays.setAll(covariances, double[]::new);
    if (rates instanceof SwaptionModel model) {
      for (int i = 1; i < times.length; i++) {
        double expiry = times[i];
        variances[i] = model.integralVariance(expiry);
        Arrays.setAll(
            covariances[i], j -> model.integralCovariance(times[j], times[j + 1], expiry));
      }
    } else {
      simulate(rates);
    }
  }

  /** V(T): the variance of a price that has no risk of its own. */
  double alone(double expiry) {
    return variances[Arrays.binarySearch(times, expiry)];
  }

  double added(AssetModel model, double correlation, double expiry) {
    double[] byPeriod = covariances[Arrays.binarySearch(times, expiry)];
    double sum = 0;
    for (int j = 0; j < byPeriod.length && correlation != 0; j++) {
      sum += model.meanVolatility(times[j], times[j + 1]) * byPeriod[j];
    }
    return alone(expiry) + 2 * correlation * sum;
  }

  /**
   * For a model with no closed form. Each path weighs as the square root of its deflator, midway
   * between the two measures of an option at the money, where the skew of the rates cancels.
   */
  private void simulate(RateModel rates) {
    int steps = (int) (times[times.length - 1] * STEPS_A_YEAR) + 1;
    RatePath path = rates.path(1.0 / STEPS_A_YEAR, steps, 0);
    DoubleSupplier random = new Seed(1).normals(false);
    double[] normals = new double[path.draws()];
    double[] integrals = new double[steps + 1];
    double[] motion = new double[steps + 1];
    double[][] integralsAt = new double[times.length][PATHS];
    double[][] motionAt = new double[times.length][PATHS];
    for (int n = 0; n < PATHS; n++) {
      path.restart();
      for (int step = 1; step <= steps; step++) {
        Arrays.setAll(normals, i -> random.getAsDouble());
        path.advance(normals, 0);
        integrals[step] = path.integral();
        motion[step] = motion[step - 1] + normals[0] / Math.sqrt(STEPS_A_YEAR);
      }
      for (int i = 0; i < times.length; i++) {
        integralsAt[i][n] = between(integrals, times[i]);
        motionAt[i][n] = between(motion, times[i]);
      }
    }
    for (int i = 1; i < times.length; i++) {
      double[] integral = integralsAt[i];
      double[] weights = Arrays.stream(integral).map(x -> FastMath.exp(-x / 2)).toArray();
      variances[i] = covariance(weights, integral, integral);
      double before = 0;
      for (int j = 0; j < i; j++) {
        double upTo = covariance(weights, integral, motionAt[j + 1]);
        covariances[i][j] = upTo - before;
        before = upTo;
      }
    }
  }

  private static double between(double[] byStep, double time) {
    int step = (int) (time * STEPS_A_YEAR);
    return byStep[step] + (time * STEPS_A_YEAR - step) * (byStep[step + 1] - byStep[step]);
  }

  private static double covariance(double[] weights, double[] x, double[] y) {
    double total = 0;
    double ofX = 0;
    double ofY = 0;
    double ofBoth = 0;
    for (int n = 0; n < weights.length; n++) {
      total += weights[n];
      ofX += weights[n] * x[n];
      ofY += weights[n] * y[n];
      ofBoth += weights[n] * x[n] * y[n];
    }
    return (ofBoth - ofX * ofY / total) / total;
  }
}

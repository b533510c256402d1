package dev.provisor.rates;

import org.apache.commons.math3.util.FastMath;

/**
 * The exact transitions of a centred Ornstein-Uhlenbeck process y and of its average over a step.
 * To second order, the average of exp(y) over the step is exp(average + v / 2), where v is the mean
 * square of y about its average.
 */
final class LognormalFactor {
  static final int DRAWS = 2;

  private final RateStep step;
  private final double riskPriceShift;
  private final double start;
  private final double varianceInStep;
  private double value;

  /** The variance is that of y in the long run. */
  LognormalFactor(double speed, double variance, double start, double length, double riskPrice) {
    this.start = start;
    step = RateStep.exact(speed, Math.sqrt(2 * speed * variance), length);
    riskPriceShift = riskPrice * Math.sqrt(length);
    // v = move^2 / 12 + varianceInStep. The first term is that of a straight line, and the second
    // is the constant that gives v its exact mean under the long-run law of y.
    Decay decay = new Decay(speed);
    double averageVariance = 2 * decay.secondIntegral(length) / (length * length);
    varianceInStep = variance * (1 - averageVariance - speed * decay.integral(length) / 6);
    value = start;
  }

  void restart() {
    value = start;
  }

  /** Takes a step, and returns the average of exp(logLevel + y) over it. */
  double advance(double logLevel, double[] normals, int from) {
    double shock = normals[from] + riskPriceShift;
    double average = step.integral().at(value, shock, normals[from + 1]) / step.length();
    double move = step.rate().at(value, shock, normals[from + 1]) - value;
    value += move;
    return FastMath.exp(logLevel + average + (varianceInStep + move * move / 12) / 2);
  }

  double value() {
    return value;
  }
}

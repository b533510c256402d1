package dev.provisor.rates;

import dev.provisor.stats.Quadrature;
import org.apache.commons.math3.util.FastMath;

/**
 * Integrals of exp(-speed t), which every mean-reverting model needs. Each keeps its precision as
 * the speed goes to zero.
 */
public record Decay(double speed) {
  private static final int TERMS = 30;

  /** Under this sum of two speeds times the time, their closed forms lose digits. */
  private static final double SLOW = 0.02;

  /** exp(-speed t): the share of a deviation from the mean that is left after a time. */
  public double left(double time) {
    return FastMath.exp(-speed * time);
  }

  /** B(t) = (1 - exp(-speed t)) / speed. */
  public double integral(double time) {
    return time * remainder(1, speed * time);
  }

  /** The integral of exp(-2 speed s) from 0 to t: the variance of a unit-volatility process. */
  public double variance(double time) {
    return time * remainder(1, 2 * speed * time);
  }

  /** The integral of B from 0 to t: the covariance of the process's integral with its driver. */
  public double secondIntegral(double time) {
    return time * time * remainder(2, speed * time);
  }

  /** The integral of B^2 from 0 to t: the variance of the process's integral. */
  public double integralVariance(double time) {
    double x = speed * time;
    return x < 1
        ? time * time * time * (4 * remainder(3, 2 * x) - 2 * remainder(3, x))
        : (time - 2 * integral(time) + variance(time)) / (speed * speed);
  }

  /** The integral of B times the other's B: the covariance of the two processes' integrals. */
  double integralCovariance(Decay other, double time) {
    double speeds = speed + other.speed;
    return speeds * time < SLOW
        ? Quadrature.integral(s -> integral(s) * other.integral(s), 0, time, 1)
        : (secondIntegral(time)
                + other.secondIntegral(time)
                - integral(time) * other.integral(time))
            / speeds;
  }

  /** The covariance of this process with the integral of another that has the same driver. */
  double covarianceWithIntegral(Decay other, double time) {
    double speeds = speed + other.speed;
    return speeds * time < SLOW
        ? Quadrature.integral(s -> left(s) * other.integral(s), 0, time, 1)
        : (integral(time) - left(time) * other.integral(time)) / speeds;
  }

  /** The sum over k >= 0 of (-x)^k / (k + order)!. */
  private static double remainder(int order, double x) {
    if (x >= 2) {
      return order == 0
          ? FastMath.exp(-x)
          : (1 / factorial(order - 1) - remainder(order - 1, x)) / x;
    }
    double sum = 1;
    for (int k = TERMS; k > 0; k--) {
      sum = 1 - sum * x / (k + order);
    }
    return sum / factorial(order);
  }

  private static double factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
  }
}

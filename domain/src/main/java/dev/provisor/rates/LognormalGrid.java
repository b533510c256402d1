package dev.provisor.rates;

import dev.provisor.stats.DiffusionStep;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.FastMath;

/**
 * Prices under a shifted lognormal rate, which has no closed form. With y = x less its long-run
 * mean and t the time to payment, a price solves dv/dt = logVolatility^2 / 2 d2v/dy2 - speed y
 * dv/dy - r v. Each time step discounts for half of it, diffuses by Crank-Nicolson, and discounts
 * for the other half (Strang splitting).
 */
final class LognormalGrid {
  private static final int NODES = 401;
  private static final double DEVIATIONS = 8;

  private final double speed;
  private final double[] nodes = new double[NODES];
  private final double[] rates = new double[NODES];
  private final double[] down = new double[NODES];
  private final double[] up = new double[NODES];

  LognormalGrid(ShiftedLognormal model) {
    this(
        model.speed(),
        model.logVariance(),
        model.centredInitial(),
        y -> model.shift() + FastMath.exp(model.logMean() + y));
  }

  /** For a y of this speed, long-run variance and start, and a rate that is a function of it. */
  LognormalGrid(double speed, double logVariance, double start, DoubleUnaryOperator rate) {
    this.speed = speed;
    double margin = DEVIATIONS * Math.sqrt(logVariance);
    double low = Math.min(0, start) - margin;
    double spacing = (Math.abs(start) + 2 * margin) / (NODES - 1);
    double diffusion = speed * logVariance / (spacing * spacing);
    for (int i = 0; i < NODES; i++) {
      nodes[i] = low + i * spacing;
      rates[i] = rate.applyAsDouble(nodes[i]);
      double drift = -speed * nodes[i] / spacing;
      // At the edges the drift points inwards, and is all that is kept.
      down[i] = i == 0 ? 0 : i == NODES - 1 ? -drift : diffusion - drift / 2;
      up[i] = i == 0 ? drift : i == NODES - 1 ? 0 : diffusion + drift / 2;
    }
  }

  /** The value, as a function of y, of a payment that depends on the rate at its term. */
  UnivariateFunction value(DoubleUnaryOperator payment, double term) {
    int steps = (int) Math.ceil(Math.max(32, term * Math.max(12, 12 * speed)));
    double half = term / steps / 2;
    double[] discounts = Arrays.stream(rates).map(rate -> FastMath.exp(-rate * half)).toArray();
    DiffusionStep diffusion = diffusion(2 * half);
    double[] values = Arrays.stream(rates).map(payment).toArray();
    for (int step = 0; step < steps; step++) {
      step(values, discounts, diffusion);
    }
    UnivariateFunction spline = new SplineInterpolator().interpolate(nodes, values);
    return centred -> spline.value(Math.max(nodes[0], Math.min(nodes[NODES - 1], centred)));
  }

  /** Takes a time step in place, given the discount factors over half of it. */
  static void step(double[] values, double[] halfDiscounts, DiffusionStep diffusion) {
    discount(values, halfDiscounts);
    diffusion.crankNicolson(values);
    discount(values, halfDiscounts);
  }

  DiffusionStep diffusion(double length) {
    return new DiffusionStep(down, up, length);
  }

  /** The rate at each node. */
  double[] rates() {
    return rates.clone();
  }

  /**
   * The long-run probability of each node, up to a factor: the flows between neighbours balance.
   */
  double[] longRunLaw() {
    double[] law = new double[NODES];
    law[0] = 1;
    for (int i = 1; i < NODES; i++) {
      law[i] = law[i - 1] * up[i - 1] / down[i];
    }
    return law;
  }

  /** Interpolates between the three nearest nodes. It keeps no table, as a spline would. */
  double parabola(double[] values, double centred) {
    double position = (centred - nodes[0]) / (nodes[1] - nodes[0]);
    int i = (int) Math.max(1, Math.min(NODES - 2, Math.rint(position)));
    double x = Math.max(-1, Math.min(1, position - i));
    double slope = (values[i + 1] - values[i - 1]) / 2;
    return values[i] + x * (slope + x * (values[i + 1] - values[i] - slope));
  }

  private static void discount(double[] values, double[] discounts) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= discounts[i];
    }
  }
}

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
    speed = model.speed();
    double margin = DEVIATIONS * Math.sqrt(model.logVariance());
    double low = Math.min(0, model.centredInitial()) - margin;
    double spacing = (Math.abs(model.centredInitial()) + 2 * margin) / (NODES - 1);
    double diffusion = speed * model.logVariance() / (spacing * spacing);
    for (int i = 0; i < NODES; i++) {
      nodes[i] = low + i * spacing;
      rates[i] = model.shift() + FastMath.exp(model.logMean() + nodes[i]);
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
    DiffusionStep diffusion = new DiffusionStep(down, up, 2 * half);
    double[] values = Arrays.stream(rates).map(payment).toArray();
    for (int step = 0; step < steps; step++) {
      Arrays.setAll(values, i -> values[i] * discounts[i]);
      diffusion.crankNicolson(values);
      Arrays.setAll(values, i -> values[i] * discounts[i]);
    }
    UnivariateFunction spline = new SplineInterpolator().interpolate(nodes, values);
    return centred -> spline.value(Math.max(nodes[0], Math.min(nodes[NODES - 1], centred)));
  }
}

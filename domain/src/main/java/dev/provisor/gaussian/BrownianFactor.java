package dev.provisor.gaussian;

import dev.provisor.random.BrownianBridge;
import dev.provisor.random.Kernel;
import dev.provisor.random.Streams;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.RateStep;
import java.util.Arrays;

/**
 * A block of paths of a Brownian motion W, and of J(t), the integral of the rate deviation y that W
 * would drive: dy = -speed y dt + volatility dW.
 *
 * <p>There is no need to store y, since y = volatility W - speed J after exact and Euler steps
 * alike. Over a step, J gains carry y + slope dW + residual e, with e a standard normal draw: see
 * {@link RateStep}.
 */
final class BrownianFactor {
  final float[] motion;
  final float[] integral;

  private final Kernel kernel;
  private final TimeGrid grid;
  private final Streams streams;
  private final float[] residual;

  BrownianFactor(Kernel kernel, TimeGrid grid, Streams streams, int width) {
    this.kernel = kernel;
    this.grid = grid;
    this.streams = streams;
    motion = new float[width];
    integral = new float[width];
    residual = new float[width];
  }

  void restart() {
    Arrays.fill(motion, 0);
    Arrays.fill(integral, 0);
  }

  /** Takes a step at whose end W is known. */
  void stepTo(RateStep step, float[] end) {
    integrateStart(integral, step);
    System.arraycopy(end, 0, motion, 0, motion.length);
    integrateEnd(step);
  }

  /** Takes a step on a standard normal draw. */
  void stepBy(RateStep step, float[] draw) {
    integrateStart(integral, step);
    kernel.add(motion, (float) Math.sqrt(step.length()), draw);
    integrateEnd(step);
  }

  /** Takes the first of the window's steps that are left, toward a known end. */
  void stepToward(float[] end, int stepsLeft, float[] draw) {
    RateStep step = grid.step();
    integrateStart(integral, step);
    BrownianBridge.stepToward(kernel, motion, end, stepsLeft, step.length(), draw);
    integrateEnd(step);
  }

  /** Writes the expected J after a step to a known end, without taking the step. */
  void expectedIntegral(float[] out, RateStep step, float[] end) {
    integrateStart(out, step);
    kernel.add(out, (float) slope(step), end);
  }

  /** Writes the terms of the next J that are known before the step: J + carry y - slope W. */
  private void integrateStart(float[] out, RateStep step) {
    double carry = step.integral().carry();
    GaussianRate rates = grid.rates();
    kernel.combine(
        out,
        (float) (1 - carry * rates.speed()),
        integral,
        (float) (carry * rates.volatility() - slope(step)),
        motion);
  }

  /** Adds the other terms, once W has moved: slope W + residual e. */
  private void integrateEnd(RateStep step) {
    if (!grid.isOneEulerStep(step)) {
      streams.next(residual);
      kernel.combine(
          integral,
          1,
          integral,
          (float) slope(step),
          motion,
          (float) step.integral().residual(),
          residual);
    }
  }

  /** Returns the regression coefficient of J's increment on that of W. */
  private static double slope(RateStep step) {
    return step.length() == 0 ? 0 : step.integral().shock() / Math.sqrt(step.length());
  }
}

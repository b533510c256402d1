package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Streams;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.RateStep;
import java.util.Arrays;

/**
 * A block of paths of a Brownian motion, and of the rate that it would drive. The rate is kept as
 * the integral of its deviation from its expected value. The deviation itself is volatility x
 * position - speed x integral, after exact steps and Euler steps alike.
 */
final class Driver {
  final float[] position;
  final float[] integral;

  private final Kernel kernel;
  private final Grid grid;
  private final Streams streams;
  private final float[] residual;

  Driver(Kernel kernel, Grid grid, Streams streams, int width) {
    this.kernel = kernel;
    this.grid = grid;
    this.streams = streams;
    position = new float[width];
    integral = new float[width];
    residual = new float[width];
  }

  void restart() {
    Arrays.fill(position, 0);
    Arrays.fill(integral, 0);
  }

  /** A step that ends at a known position. */
  void jump(RateStep step, float[] target) {
    leave(integral, step);
    System.arraycopy(target, 0, position, 0, position.length);
    arrive(step);
  }

  /** A step on a standard normal draw. */
  void walk(RateStep step, float[] draw) {
    leave(integral, step);
    kernel.add(position, (float) Math.sqrt(step.length()), draw);
    arrive(step);
  }

  /** One of the window's steps that are left before a known end, on a standard normal draw. */
  void bridge(int left, float[] end, float[] draw) {
    RateStep step = grid.step();
    float pull = 1f / left;
    leave(integral, step);
    kernel.combine(
        position,
        1 - pull,
        position,
        pull,
        end,
        (float) Math.sqrt(step.length() * (1 - pull)),
        draw);
    arrive(step);
  }

  /** The integral after a jump, but for its residual. */
  void foresee(float[] out, RateStep step, float[] target) {
    leave(out, step);
    kernel.add(out, (float) push(step), target);
  }

  private void leave(float[] out, RateStep step) {
    double load = step.integral().carry();
    GaussianRate rates = grid.rates();
    kernel.combine(
        out,
        (float) (1 - load * rates.speed()),
        integral,
        (float) (load * rates.volatility() - push(step)),
        position);
  }

  private void arrive(RateStep step) {
    if (!grid.isOneEulerStep(step)) {
      streams.next(residual);
      kernel.combine(
          integral,
          1,
          integral,
          (float) push(step),
          position,
          (float) step.integral().residual(),
          residual);
    }
  }

  /** What a unit move over the step adds to the integral. */
  private static double push(RateStep step) {
    return step.length() == 0 ? 0 : step.integral().shock() / Math.sqrt(step.length());
  }
}

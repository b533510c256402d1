package dev.provisor.gaussian;

import dev.provisor.market.Heston;
import dev.provisor.market.HestonVariance;
import dev.provisor.random.Kernel;
import dev.provisor.random.Streams;
import java.util.Arrays;

/**
 * A block of paths of a {@link HestonAsset}, half a year at a time. The variance comes first, from
 * its own Brownian motion. Given the variance, the rest of the log return is a Gaussian sum of
 * sqrt(v h) e over the steps, whose total is taken from one draw so that a Sobol point can decide
 * it.
 */
final class HestonFactor {
  /** X, and V, now. */
  final float[] logReturn = Kernel.block();

  final float[] totalVariance = Kernel.block();

  /** What the Brownian motion of the price moves by over the half-year that was last drawn. */
  final float[] priceMove = Kernel.block();

  private final Kernel kernel;
  private final Streams streams;
  private final Heston model;
  private final float rho;
  private final float rest;
  private final float[] dot = Kernel.block();

  /** The variance of the half-year: the sum of v h. */
  private final float[] norm = Kernel.block();

  private final float[] shock = Kernel.block();
  private final float[] shocksLeft = Kernel.block();
  private float[] variance = Kernel.block();
  private float[] nextVariance = Kernel.block();

  // By step: the log return that the variance explains, v h, its root, and e.
  private final float[][] explained;
  private final float[][] variances;
  private final float[][] roots;
  private final float[][] draws;

  /** A way to cut a half-year. */
  record Steps(int count, HestonVariance variance) {
    static Steps of(Heston model, int count) {
      return new Steps(count, new HestonVariance(model, 0.5 / count));
    }
  }

  HestonFactor(Kernel kernel, Streams streams, Heston model, int mostSteps) {
    this.kernel = kernel;
    this.streams = streams;
    this.model = model;
    rho = (float) model.correlation();
    rest = (float) Math.sqrt(1 - model.correlation() * model.correlation());

    explained = Kernel.blocks(mostSteps);
    variances = Kernel.blocks(mostSteps);
    roots = Kernel.blocks(mostSteps);
    draws = Kernel.blocks(mostSteps);
  }

  void restart() {
    Arrays.fill(logReturn, 0);
    Arrays.fill(totalVariance, 0);
    Arrays.fill(variance, (float) model.variance());
  }

  /**
   * Draws the next half-year, which {@link #step} then goes through.
   *
   * @param ofVariance a standard normal: the move of the variance's motion
   * @param ofPrice a standard normal: the total of the rest
   */
  void draw(Steps steps, float[] ofVariance, float[] ofPrice) {
    drawVariance(steps, ofVariance);
    Arrays.fill(dot, 0);
    for (int i = 0; i < steps.count; i++) {
      streams.next(draws[i]);
      project(roots[i], draws[i]);
    }
    pin(ofPrice);
    for (int i = 0; i < steps.count; i++) {
      shift(draws[i], roots[i], rest * (float) Math.sqrt(0.5 / steps.count));
    }
  }

  /**
   * Crosses a half-year in which nothing is watched. Of the n draws e it needs two sums alone: that
   * along the roots, and the plain one. With r the sum of the roots over their length, the second
   * is r times the first, plus sqrt(n - r^2) times another draw.
   */
  void skip(Steps steps, float[] ofVariance, float[] ofPrice) {
    drawVariance(steps, ofVariance);
    for (int i = 1; i < steps.count; i++) {
      kernel.add(explained[0], 1, explained[i]);
      kernel.add(roots[0], 1, roots[i]);
    }
    streams.next(shock);
    float[] rootSum = roots[0];
    for (int i = 0; i < Kernel.LANES; i++) {
      dot[i] = (float) Math.sqrt(norm[i]);
      float along = rootSum[i] / dot[i];
      shock[i] =
          along * ofPrice[i] + (float) Math.sqrt(Math.abs(steps.count - along * along)) * shock[i];
    }
    kernel.add(priceMove, rest * (float) Math.sqrt(0.5 / steps.count), shock);
    move(explained[0], norm, dot, ofPrice);
  }

  /** Takes a step of the half-year, from 0, and returns its variance v h. */
  float[] step(int step) {
    move(explained[step], variances[step], roots[step], draws[step]);
    return variances[step];
  }

  /** Fills what the variance decides of each step, and its part in the move of the price. */
  private void drawVariance(Steps steps, float[] ofVariance) {
    kernel.affine(shocksLeft, (float) Math.sqrt(steps.count), ofVariance, 0);
    kernel.affine(priceMove, rho * (float) Math.sqrt(0.5), ofVariance, 0);
    Arrays.fill(norm, Float.MIN_NORMAL);
    float halfStep = 0.25f / steps.count;
    for (int i = 0; i < steps.count; i++) {
      // A Brownian bridge shares out what is left of the move.
      float share = 1f / (steps.count - i);
      streams.next(shock);
      kernel.combine(shock, (float) Math.sqrt(1 - share), shock, share, shocksLeft);
      kernel.add(shocksLeft, -1, shock);
      steps.variance.advance(variance, shock, nextVariance, explained[i]);
      integrate(halfStep, variances[i], roots[i]);
      float[] spare = variance;
      variance = nextVariance;
      nextVariance = spare;
    }
  }

  private void integrate(float halfStep, float[] stepVariance, float[] root) {
    for (int i = 0; i < Kernel.LANES; i++) {
      stepVariance[i] = halfStep * (variance[i] + nextVariance[i]);
      root[i] = (float) Math.sqrt(stepVariance[i]);
      norm[i] += stepVariance[i];
    }
  }

  private void project(float[] root, float[] draw) {
    for (int i = 0; i < Kernel.LANES; i++) {
      dot[i] += root[i] * draw[i];
    }
  }

  /**
   * The draws e are independent standard normals. They still are once their component along the
   * roots is replaced by another standard normal. Leaves in {@code dot} the share of its root that
   * each then gains.
   */
  private void pin(float[] total) {
    for (int i = 0; i < Kernel.LANES; i++) {
      float length = (float) Math.sqrt(norm[i]);
      dot[i] = (total[i] - dot[i] / length) / length;
    }
  }

  private void shift(float[] draw, float[] root, float weight) {
    for (int i = 0; i < Kernel.LANES; i++) {
      draw[i] += dot[i] * root[i];
      priceMove[i] += weight * draw[i];
    }
  }

  private void move(float[] ofVariance, float[] stepVariance, float[] root, float[] draw) {
    float weight = rest;
    for (int i = 0; i < Kernel.LANES; i++) {
      float deviation = weight * root[i];
      logReturn[i] += ofVariance[i] + deviation * (draw[i] - deviation * 0.5f);
    }
    kernel.add(totalVariance, 1, stepVariance);
  }
}

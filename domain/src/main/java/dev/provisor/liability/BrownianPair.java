package dev.provisor.liability;

import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.RatePath;
import dev.provisor.study.Batch;
import java.util.ArrayList;
import java.util.List;

/**
 * The draws of one risk factor and of the short rate, a path at a time. Each Brownian motion has
 * the Brownian bridge construction: its end first, then midpoints, so that the first Sobol
 * coordinates carry most of its variance.
 */
final class BrownianPair {
  private static final int SOBOL_DIMENSIONS = 64;

  /** W(middle) = W(left) + share (W(right) - W(left)) + deviation z. */
  private record Bisection(int left, int middle, int right, double share, double deviation) {}

  private final int steps;
  private final RatePath rate;
  private final double correlation;
  private final PathNormals normals;
  private final List<Bisection> bisections = new ArrayList<>();
  private final double[] factorWalk;
  private final double[] independentWalk;
  private final double[] step;
  private double[] draws = {};

  BrownianPair(Kernel kernel, Seed seed, int steps, RatePath rate, double correlation) {
    this.steps = steps;
    this.rate = rate;
    this.correlation = correlation;
    normals =
        new PathNormals(kernel, Sampling.SOBOL, seed, steps * (2 + rate.draws()), SOBOL_DIMENSIONS);
    factorWalk = new double[steps + 1];
    independentWalk = new double[steps + 1];
    step = new double[Math.max(2, rate.draws())];
    bisect(0, steps);
    for (int i = 0; i < bisections.size(); i++) {
      bisect(bisections.get(i).left, bisections.get(i).middle);
      bisect(bisections.get(i).middle, bisections.get(i).right);
    }
  }

  void startBatch(Batch batch) {
    normals.startBatch(batch.index());
  }

  void nextPath() {
    draws = normals.nextPath();
    walk(factorWalk, 0);
    walk(independentWalk, 1);
    rate.restart();
  }

  /** The factor's Brownian motion after one step or more, scaled to a standard normal. */
  double factor(int taken) {
    return factorWalk[taken] / Math.sqrt(taken);
  }

  /** Takes step k of the rate. */
  void advanceRate(int k) {
    int residuals = rate.draws() - 1;
    step[0] =
        correlation * (factorWalk[k + 1] - factorWalk[k])
            + Math.sqrt(1 - correlation * correlation)
                * (independentWalk[k + 1] - independentWalk[k]);
    for (int i = 0; i < residuals; i++) {
      step[1 + i] = draws[(3 + i) * steps + k];
    }
    rate.advance(step, 0);
  }

  /** Takes step k of a Gaussian process that the factor drives. */
  void advanceFactor(RatePath process, int k) {
    step[0] = factorWalk[k + 1] - factorWalk[k];
    step[1] = draws[2 * steps + k];
    process.advance(step, 0);
  }

  private void bisect(int left, int right) {
    if (right - left > 1) {
      int middle = (left + right) / 2;
      double share = (double) (middle - left) / (right - left);
      bisections.add(
          new Bisection(left, middle, right, share, Math.sqrt(share * (right - middle))));
    }
  }

  /** Builds one walk from the even draws (offset 0), or from the odd ones (offset 1). */
  private void walk(double[] points, int offset) {
    points[steps] = Math.sqrt(steps) * draws[offset];
    for (int i = 0; i < bisections.size(); i++) {
      Bisection b = bisections.get(i);
      points[b.middle] =
          points[b.left]
              + b.share * (points[b.right] - points[b.left])
              + b.deviation * draws[2 * (i + 1) + offset];
    }
  }
}

package dev.provisor.liability;

import dev.provisor.random.BrownianBridge;
import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.RatePath;
import dev.provisor.study.Batch;

/**
 * The draws of one risk factor and of the short rate, a path at a time. Each Brownian motion is
 * built by a {@link BrownianBridge}, and the two take the first Sobol coordinates in turn.
 */
final class BrownianPair {
  private static final int SOBOL_DIMENSIONS = 64;

  private final int steps;
  private final RatePath rate;
  private final double correlation;
  private final PathNormals normals;
  private final BrownianBridge bridge;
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
    bridge = new BrownianBridge(steps);
  }

  void startBatch(Batch batch) {
    normals.startBatch(batch.index());
  }

  void nextPath() {
    draws = normals.nextPath();
    bridge.walk(draws, 0, 2, factorWalk);
    bridge.walk(draws, 1, 2, independentWalk);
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
}

package dev.provisor.solvency;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;

/** How the real-world first year is drawn. */
public record Outer(
    @Key(doc = "How the outer paths are spread.", orElse = "\"sobol\"") Sampling sampling,
    @Key(
            doc = "Steps in the first year. Each is exact, so more of them only cost time.",
            orElse = "1")
        int steps) {

  public Outer {
    Require.between(steps, 1, 1000, "steps");
  }

  PathNormals normals(Kernel kernel, Seed seed) {
    return new PathNormals(kernel, sampling, seed, steps, steps);
  }

  /** The factor of each path of a batch: its Brownian motion at year 1. */
  double[] factors(PathNormals normals, Batch batch) {
    normals.startBatch(batch.index());
    double[] factors = new double[batch.paths()];
    double root = Math.sqrt(1.0 / steps);
    for (int i = 0; i < factors.length; i++) {
      for (double draw : normals.nextPath()) {
        factors[i] += root * draw;
      }
    }
    return factors;
  }
}

package dev.provisor.market;

import dev.provisor.stats.Gaussian;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * An exact step of Merton's model. The second normal gives the number of jumps, by inversion, and
 * the third their sum.
 */
final class MertonStep implements AssetModel.Step {
  private final Merton model;
  private final double length;
  private final AssetModel.Step diffusion;
  private final double compensation;

  /** A normal above entry n means more than n jumps. */
  private final double[] thresholds;

  private double diffused;
  private int jumps;
  private double jumped;

  MertonStep(Merton model, double length) {
    this.model = model;
    this.length = length;
    diffusion = new BlackScholes(model.volatility()).step(length);
    compensation = model.jumpCompensation(1) * length;
    thresholds = model.counts(length);
    double below = 0;
    for (int n = 0; n < thresholds.length; n++) {
      below += thresholds[n];
      thresholds[n] = Gaussian.quantile(Math.min(1, below));
    }
  }

  @Override
  public int draws() {
    return 3;
  }

  @Override
  public double logReturn(double[] normals, int from) {
    jumps = 0;
    while (jumps < thresholds.length - 1 && normals[from + 1] > thresholds[jumps]) {
      jumps++;
    }
    jumped =
        jumps * model.jumpMean() + Math.sqrt(jumps) * model.jumpDeviation() * normals[from + 2];
    diffused = diffusion.logReturn(normals, from);
    return diffused + jumped - compensation;
  }

  /**
   * Given their number, the times of the jumps are uniform. Given their sum, their sizes are the
   * moves of a Brownian bridge, as is the diffusion between them.
   */
  @Override
  public void trace(LogPath path, double drift, Supplier<UniformRandomProvider> random) {
    double end = path.time(path.last()) + length;
    double move = diffused + drift - compensation;
    double variance = model.volatility() * model.volatility() * length;
    if (jumps > 0) {
      UniformRandomProvider uniforms = random.get();
      ZigguratSampler normals = ZigguratSampler.NormalizedGaussian.of(uniforms);
      double toJump = jumped;
      for (int left = jumps; left > 0; left--) {
        double share = 1 - FastMath.pow(uniforms.nextDouble(), 1.0 / left);
        double before = LogPath.bridge(move, variance, share, normals.sample());
        double now = path.time(path.last());
        path.diffuse(now + share * (end - now), before, share * variance);
        move -= before;
        variance *= 1 - share;
        double ofJumps = left * model.jumpDeviation() * model.jumpDeviation();
        double size = LogPath.bridge(toJump, ofJumps, 1.0 / left, normals.sample());
        path.jump(size);
        toJump -= size;
      }
    }
    path.diffuse(end, move, variance);
  }
}

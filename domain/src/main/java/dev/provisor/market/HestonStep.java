package dev.provisor.market;

import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Heston's log return over substeps of {@link HestonVariance}. The price's shocks over the substeps
 * add up to the step's, which other risks may depend on.
 */
final class HestonStep implements AssetModel.Step {
  private final Heston model;
  private final double length;
  private final HestonVariance variance;
  private final double[] moves;
  private final double[] variances;

  HestonStep(Heston model, double stepLength) {
    this.model = model;
    int substeps = HestonVariance.steps(stepLength);
    length = stepLength / substeps;
    variance = new HestonVariance(model, length);
    moves = new double[substeps];
    variances = new double[substeps];
  }

  @Override
  public int draws() {
    return 2 * moves.length;
  }

  @Override
  public void restart() {
    variance.set(model.variance());
  }

  @Override
  public double logReturn(double[] normals, int from) {
    double rho = model.correlation();
    double rest = Math.sqrt(1 - rho * rho);
    double shocksLeft = Math.sqrt(moves.length) * normals[from];
    double total = 0;
    for (int i = 0; i < moves.length; i++) {
      int left = moves.length - i;
      double shock =
          left == 1
              ? shocksLeft
              : LogPath.bridge(shocksLeft, left, 1.0 / left, normals[from + 2 * i + 2]);
      shocksLeft -= shock;
      double other = normals[from + 2 * i + 1];
      double before = variance.value();
      double leveraged = variance.advance(rho * shock + rest * other);
      variances[i] = (before + variance.value()) * length / 2;
      double deviation = rest * Math.sqrt(variances[i]);
      moves[i] = leveraged + deviation * (rest * shock - rho * other - deviation / 2);
      total += moves[i];
    }
    return total;
  }

  @Override
  public void trace(LogPath path, double drift, Supplier<UniformRandomProvider> random) {
    double start = path.time(path.last());
    for (int i = 0; i < moves.length; i++) {
      path.diffuse(start + (i + 1) * length, moves[i] + drift / moves.length, variances[i]);
    }
  }
}

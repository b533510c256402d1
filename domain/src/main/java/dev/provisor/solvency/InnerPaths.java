package dev.provisor.solvency;

import dev.provisor.market.BlackScholes.LogReturn;
import dev.provisor.random.Kernel;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Values a guarantee on risk-neutral paths, each a single exact step to maturity. */
final class InnerPaths {
  /** Keeps a rounded point off the ends, where the normal quantile is infinite. */
  private static final float INSIDE = 1 - 0x1p-22f;

  private final Kernel kernel;
  private final boolean stratified;
  private final int[] state = new int[4 * Kernel.LANES];
  private final int[] bits = new int[Kernel.LANES];
  private final float[] growth = Kernel.block();
  private final float[] scratch = Kernel.block();
  private long drawn;

  /**
   * Paths for one thread.
   *
   * @param stratified whether the n paths of a valuation fall one in each of n equally likely
   *     slices. The payoff is monotone, so the error is then at most strike / n
   */
  InnerPaths(Kernel kernel, boolean stratified) {
    this.kernel = kernel;
    this.stratified = stratified;
  }

  void start(UniformRandomProvider random) {
    Arrays.setAll(state, i -> random.nextInt());
    drawn = 0;
  }

  /** The paths since the start. */
  long drawn() {
    return drawn;
  }

  /** The guarantee's value at each price, each on paths of its own. */
  double[] values(Guarantee guarantee, double[] prices, int paths) {
    double[] values = new double[prices.length];
    float[] midpoints = midpoints(paths);
    int lane = Kernel.LANES;
    for (int i = 0; i < prices.length; i++) {
      double equity = guarantee.units() * prices[i];
      double sum = 0;
      for (int done = 0; done < paths; ) {
        if (lane == Kernel.LANES) {
          draw(guarantee.logReturn(), midpoints, done);
          lane = 0;
        }
        int count = Math.min(paths - done, Kernel.LANES - lane);
        sum += payoffs(guarantee.strike(), equity, lane, lane + count);
        lane += count;
        done += count;
      }
      values[i] = sum / paths;
    }
    drawn += (long) prices.length * paths;
    return values;
  }

  double value(Guarantee guarantee, double price, int paths) {
    return values(guarantee, new double[] {price}, paths)[0];
  }

  private double payoffs(double strike, double equity, int from, int to) {
    double twice = 0;
    for (int i = from; i < to; i++) {
      double shortfall = strike - equity * growth[i];
      twice += shortfall + Math.abs(shortfall); // 2 max(0, x), faster than Math.max.
    }
    return twice / 2;
  }

  /**
   * The midpoints of equal slices of ]-1, 1[. They repeat for one more block, so that a block can
   * start at any slice.
   */
  private float[] midpoints(int slices) {
    float[] midpoints = new float[stratified ? slices + Kernel.LANES : 0];
    float width = 1f / slices;
    for (int i = 0; i < midpoints.length; i++) {
      midpoints[i] = i < slices ? (2 * i + 1 - slices) * width : midpoints[i - slices];
    }
    return midpoints;
  }

  private void draw(LogReturn law, float[] midpoints, int firstSlice) {
    kernel.random(bits, state);
    kernel.uniform(growth, bits, 0);
    if (stratified) {
      System.arraycopy(midpoints, firstSlice, scratch, 0, Kernel.LANES);
      kernel.combine(growth, 1f / (midpoints.length - Kernel.LANES), growth, 1, scratch);
      kernel.affine(growth, INSIDE, growth, 0);
    }
    kernel.normal(scratch, growth);
    kernel.affine(scratch, (float) law.deviation(), scratch, (float) law.mean());
    kernel.exp(growth, scratch);
  }
}

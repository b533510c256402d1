package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import java.util.Arrays;

/**
 * Integrates each year's last step out of the jump that a charge makes at the threshold, which is
 * what Sobol points and finite differences handle worst.
 *
 * <p>Hold the rate, and every price but that of one year end. That price is still Gaussian, between
 * the mid-years on each side of it, and nothing else moves with it. So its chance of closing under
 * the threshold, less whether it did, has a known mean of zero whatever it is multiplied by. The
 * ledger takes that much of a trigger right on the threshold: a control variate that cancels the
 * jump in this year and in all that follow.
 */
final class LastStep {
  /** A narrower law smooths nothing that single precision could see. */
  private static final double LEAST_DEVIATION = 1e-4;

  private final Kernel kernel;
  private final Grid grid;

  /** Of each motion at the year end, from its mean given the mid-years. */
  private final float[] ownDeparture = Kernel.block();

  private final float[] otherDeparture = Kernel.block();

  private final float[] work = Kernel.block();

  private double deviation;

  LastStep(Kernel kernel, Grid grid) {
    this.kernel = kernel;
    this.grid = grid;
  }

  /**
   * Whether a strand has such a jump, and may be smoothed. A tilt's weight would move with the
   * price, and plain sampling stays plain.
   */
  static boolean suits(LogPrice price, PddModel model, Tilt tilt) {
    Rule rule = model.rule();
    return !rule.releases()
        && rule.closingLevel() < rule.barrierLevel()
        && rule.closingLevel() < 1 - price.line().provision() / price.line().cost()
        && tilt.energy() == 0
        && model.method().sampling() != Sampling.PLAIN;
  }

  /** Moves on to a year end. The last has no mid-year after it. */
  void reach(int year, Skeleton own, Skeleton other) {
    boolean last = year + 1 == own.yearEnds.length;
    double window = grid.window().length();
    float earlier = last ? 1 : (float) (1 - window);
    int next = last ? year : year + 1;
    deviation = Math.sqrt(window * earlier);
    kernel.combine(
        ownDeparture,
        1,
        own.yearEnds[year],
        -earlier,
        own.midYears[year],
        earlier - 1,
        own.midYears[next]);
    kernel.combine(
        otherDeparture,
        1,
        other.yearEnds[year],
        -earlier,
        other.midYears[year],
        earlier - 1,
        other.midYears[next]);
  }

  /**
   * The chance of closing under the threshold, less whether the price did.
   *
   * @param level the threshold, in the terms of {@code noise}
   */
  void correction(float[] out, LogPrice price, float[] noise, float level) {

    double spread = deviation * price.line().volatility() * price.apart();
    if (spread < LEAST_DEVIATION) {
      Arrays.fill(out, 0);
      return;
    }
    // The departure that counts is that of the part of the line's motion which its rate does not
    // feel.
    kernel.combine(
        work,
        (float) (-1 / spread),
        noise,
        (float) (price.apart() / deviation),
        ownDeparture,
        (float) (-price.rateCorrelation() / deviation),
        otherDeparture);
    kernel.affine(work, 1, work, (float) (level / spread));
    kernel.cdf(out, work);
    kernel.flagBelow(work, noise, level);
    kernel.add(out, -1, work);
  }
}

package dev.provisor.gaussian;

import dev.provisor.accounting.Trigger;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import java.util.Arrays;

/**
 * Removes the jump that a year's charge makes at the threshold, which is what Sobol points and
 * finite differences handle worst. It is conditional Monte Carlo, used as a control variate.
 *
 * <p>Fix the path of the rate, and the price at every mid-year and at every other year end. This
 * year-end price is still Gaussian, so its chance p of closing under the threshold is known. Let U
 * be 1 if it did. Then p - U has mean zero, even when multiplied by anything that was fixed. The
 * ledger receives it as the chance of a trigger exactly on the threshold, which cancels the jump in
 * this year and in the later ones.
 */
final class ThresholdSmoothing {
  /** A narrower law smooths nothing that single precision could see. */
  private static final double LEAST_DEVIATION = 1e-4;

  private final Kernel kernel;
  private final TimeGrid grid;

  /** Each motion at the year end, less its mean given the mid-years on both sides. */
  private final float[] priceResidual = Kernel.block();

  private final float[] rateResidual = Kernel.block();
  private final float[] work = Kernel.block();

  /** The standard deviation of those residuals. */
  private double deviation;

  ThresholdSmoothing(Kernel kernel, TimeGrid grid) {
    this.kernel = kernel;
    this.grid = grid;
  }

  /**
   * Whether a line has such a jump, and may be smoothed. Under importance sampling it may not,
   * because the likelihood ratio moves with the year-end price. Plain sampling has no device.
   */
  static boolean suits(Position position, GaussianModel model, ImportanceShift shift) {
    Trigger trigger = position.trigger();
    return !model.provisioning().releases()
        && trigger.closingLevel() < trigger.barrier()
        && trigger.closingLevel() < position.netBookShare()
        && shift.squaredNorm() == 0
        && model.scheme().sampling() != Sampling.PLAIN;
  }

  /** Computes the residuals of a year end. The last year has no mid-year after it. */
  void moveTo(int year, CoarsePath pricePath, CoarsePath ratePath) {
    boolean last = year + 1 == pricePath.yearEnds.length;
    double window = grid.window().length();
    float earlierWeight = last ? 1 : (float) (1 - window);
    int next = last ? year : year + 1;
    deviation = Math.sqrt(window * earlierWeight);
    residual(priceResidual, pricePath, year, next, earlierWeight);
    residual(rateResidual, ratePath, year, next, earlierWeight);
  }

  /** Writes p - U for a line, given its centred log price and closing level. */
  void correction(float[] out, LogPrice price, float[] centred, float level) {
    double spread = deviation * price.volatility() * price.independentWeight();
    if (spread < LEAST_DEVIATION) {
      Arrays.fill(out, 0);
      return;
    }
    // With the rate fixed, what is left free is sqrt(1 - rho^2) W - rho W', which is independent of
    // the rate's motion. Taking its residual out of the log price leaves the conditional mean.
    kernel.combine(
        work,
        (float) (-1 / spread),
        centred,
        (float) (price.independentWeight() / deviation),
        priceResidual,
        (float) (-price.rateCorrelation() / deviation),
        rateResidual);
    kernel.affine(work, 1, work, (float) (level / spread));
    kernel.cdf(out, work);
    kernel.flagBelow(work, centred, level);
    kernel.add(out, -1, work);
  }

  private void residual(float[] out, CoarsePath path, int year, int next, float earlierWeight) {
    kernel.combine(
        out,
        1,
        path.yearEnds[year],
        -earlierWeight,
        path.midYears[year],
        earlierWeight - 1,
        path.midYears[next]);
  }
}

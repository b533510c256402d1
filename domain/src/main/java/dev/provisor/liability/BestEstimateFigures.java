package dev.provisor.liability;

import dev.provisor.liability.TallyLayout.Total;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Gap;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;

/** The figures of a projection's tally, with the errors of its paths and of its time step. */
record BestEstimateFigures(TallyLayout layout, Tally tally, double reserve, double confidence) {
  /** The relative error that rounding may leave after thousands of steps. */
  private static final double ROUNDING = 1e-9;

  double bestEstimate() {
    return tally.mean(Total.BEST_ESTIMATE.index());
  }

  Estimate sampled(Total total) {
    return tally.estimate(total.index(), confidence);
  }

  /** How far the best estimate is from its target. */
  Gap gap(Stop stop) {
    return Gap.of(
        "bestEstimate", sampled(Total.BEST_ESTIMATE), stepError(), stop.allowance(bestEstimate()));
  }

  /** Whether doubling the step clearly moves the best estimate by a third of an allowance. */
  boolean stepsTooLong(double allowance) {
    Estimate effect = sampled(Total.STEP_EFFECT);
    return Math.abs(effect.value()) - effect.halfWidth() > allowance / 3;
  }

  /**
   * A bound on the error of the time step and of rounding. Doubling the step moves the best
   * estimate by two to three times the error that the step leaves.
   */
  double stepError() {
    return Math.abs(tally.mean(Total.STEP_EFFECT.index())) + ROUNDING * reserve;
  }

  Estimate widened(int figure, double slack) {
    return tally.estimate(figure, confidence).widened(slack);
  }
}

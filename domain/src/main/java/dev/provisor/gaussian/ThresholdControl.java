package dev.provisor.gaussian;

import dev.provisor.random.Sampling;
import java.util.Optional;

/**
 * A control variate for the first year. Let U be 1 if the price closes under the threshold, and 0
 * otherwise. E[U] is known, so each figure gains jump x (E[U] - U), whose mean is zero whatever the
 * jump. With the figure's mean jump at the threshold, that cancels most of the variance due to it.
 *
 * @param chance E[U]
 * @param probabilityJump the chance of a rise in the provision, just under the threshold
 * @param chargeJump the expected charge there
 */
record ThresholdControl(double chance, double probabilityJump, double chargeJump) {

  /**
   * Under this chance a short run may see no path under the threshold. It would then report the
   * correction alone, which is only a rough value, with an error of zero.
   */
  private static final double LEAST_CHANCE = 0.02;

  /** Empty under Euler steps, whose E[U] differs, and under plain sampling, which has no device. */
  static Optional<ThresholdControl> of(
      Position position, GaussianModel model, ImportanceShift shift) {
    return model.scheme().euler() || model.scheme().sampling() == Sampling.PLAIN
        ? Optional.empty()
        : Optional.of(new FirstYearQuadrature(position, model.provisioning()).control(shift))
            .filter(
                control -> control.chance >= LEAST_CHANCE && Double.isFinite(control.chargeJump));
  }

  /** Corrects the sums of some paths, of which {@code under} closed under the threshold. */
  void correct(ChargeSums sums, int line, int paths, double under) {
    double missing = chance * paths - under;
    sums.add(line, 1, missing * chargeJump, missing * probabilityJump, missing * chargeJump);
  }
}

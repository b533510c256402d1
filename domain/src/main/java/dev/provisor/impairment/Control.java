package dev.provisor.impairment;

import dev.provisor.random.Sampling;
import java.util.Optional;

/**
 * A control variate for the first year: whether the price closes under the threshold, whose chance
 * is known. Weighted by the mean jump of the charge there, it takes out most of what the jump
 * costs. It is all the help that a line gets if it is tilted or moved by the rate alone, where
 * {@link LastStep} gives none.
 *
 * @param chance of closing under the threshold
 * @param probabilityJump the chance of a rise just under the threshold
 * @param chargeJump the expected charge there
 */
record Control(double chance, double probabilityJump, double chargeJump) {

  /** A crossing that few paths see would pass its rough jump off as an exact figure. */
  private static final double LEAST_CHANCE = 0.02;

  /** Euler steps have another law, and plain sampling stays plain. */
  static Optional<Control> of(LogPrice price, PddModel model, Tilt tilt) {
    return model.method().isEuler() || model.method().sampling() == Sampling.PLAIN
        ? Optional.empty()
        : Optional.of(FirstYear.control(price, model.rule(), tilt))
            .filter(
                control -> control.chance >= LEAST_CHANCE && Double.isFinite(control.chargeJump));
  }

  void correct(Figures figures, int line, int paths, double under) {
    double missing = chance * paths - under;
    figures.add(line, 1, missing * chargeJump, missing * probabilityJump, missing * chargeJump);
  }
}

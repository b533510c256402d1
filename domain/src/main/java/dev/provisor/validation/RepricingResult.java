package dev.provisor.validation;

import dev.provisor.stats.Estimate;
import dev.provisor.text.Message;
import java.util.Optional;

/**
 * An option on a set of scenarios, in implied volatility.
 *
 * @param simulated with its interval at the study's confidence
 * @param strain the gap to the model's price, over the most that sampling error explains; 0 if that
 *     cannot be told
 * @param offMarket whether the gap to the market's price is beyond sampling error
 * @param vague whether too few scenarios exercise it for an interval to hold
 */
record RepricingResult(
    Repricing option,
    Optional<Estimate> simulated,
    double strain,
    boolean offMarket,
    boolean vague,
    double tolerance)
    implements Outcome {
  Optional<Double> model() {
    return option.model().flatMap(option::volatility);
  }

  /** The simulated volatility over the market's, or else over the model's, less 1. */
  Optional<Double> gap() {
    return option
        .market()
        .or(this::model)
        .filter(target -> target > 0)
        .flatMap(target -> simulated.map(found -> found.value() / target - 1));
  }

  @Override
  public boolean isBeyondTolerance() {
    return Math.abs(gap().orElse(0.0)) > tolerance;
  }

  @Override
  public Verdict verdict() {
    if (strain > 1) {
      return Verdict.FAIL;
    } else if (offMarket && isBeyondTolerance()) {
      return Verdict.OFF_MARKET;
    } else if (vague || simulated.isEmpty()) {
      return Verdict.INCONCLUSIVE;
    }
    return isBeyondTolerance() ? Verdict.IMPRECISE : Verdict.PASS;
  }

  @Override
  public Message name() {
    return place();
  }

  @Override
  public Message place() {
    return option.terms().name();
  }
}

package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.random.Sampling;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.List;

/**
 * The plain estimator, for any economy: it applies the rule to the prices of each scenario, and
 * takes the mean. The fast one is tested against it.
 */
record PathwiseEstimator(PddModel model) implements Estimator {
  @Override
  public Simulation expectations() {
    return new PathwiseProvisions(model, false);
  }

  /** It makes no automatic choice that a bump could change. */
  @Override
  public Simulation expectationsOf(PddModel bumped) {
    return new PathwiseProvisions(bumped, false);
  }

  @Override
  public Simulation losses() {
    return new PathwiseProvisions(model, true);
  }

  @Override
  public List<Integer> certainHorizons() {
    ClosingCalendar calendar = model.calendar();
    if (mostCharged(model.years()) == 0) {
      return model.horizons();
    }
    return calendar.date().isPresent()
            && calendar.closings(1).stream().allMatch(calendar::isSettled)
        ? List.of(1)
        : List.of();
  }

  @Override
  public double[] leastLosses() {
    double released = model.rule().releases() ? model.portfolio().total(Line::provision) : 0;
    return model.horizons().stream().mapToDouble(horizon -> -released).toArray();
  }

  @Override
  public double mostCharged(int horizon) {
    return model.portfolio().total(Line::cost);
  }

  @Override
  public int stepsPerYear() {
    return model.method().stepsPerYear().orElse(PddModel.RATE_STEPS);
  }

  @Override
  public void describe(Findings.Builder findings, Stop stop) {
    boolean mirrored =
        model.method().sampling() != Sampling.PLAIN && model.source().size().isEmpty();
    findings.assume(message("impairment.methodPathwise", mirrored, stop.confidence()));
  }
}

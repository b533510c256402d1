package dev.provisor.study;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.stats.Estimate;
import dev.provisor.text.Message;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/** When a simulation ends: at a precision within budgets, or after a fixed number of paths. */
public record Stop(
    @Key(doc = "Target half-width of the interval, over the figure. 0.001 if no target is given.")
        Optional<Double> relativeError,
    @Key(doc = "Target half-width in the figure's own unit. Meeting either target is enough.")
        Optional<Double> absoluteError,
    @Key(doc = "Confidence of every interval.", orElse = "0.95") double confidence,
    @Key(doc = "Most paths for one simulation.", orElse = "1000000000") long maxPaths,
    @Key(doc = "Most time for the study, or for each point of a sweep: 90, 30s, 5m or 2h.")
        Optional<Duration> maxTime,
    @Key(doc = "Run exactly this many paths, whatever the precision.") Optional<Long> paths) {

  private static final double MOST_PATHS = 1e13;

  public Stop {
    relativeError.ifPresent(error -> Require.fraction(error, 1e-6, 0.5, "relativeError"));
    absoluteError.ifPresent(error -> Require.positive(error, "absoluteError"));
    Require.confidence(confidence, "confidence");
    Require.between((double) maxPaths, 2, MOST_PATHS, "maxPaths");
    maxTime.ifPresent(time -> Require.positive(time.toMillis() / 1e3, "maxTime"));
    paths.ifPresent(count -> Require.between(count, 2, MOST_PATHS, "paths"));
    if (relativeError.isEmpty() && absoluteError.isEmpty() && paths.isEmpty()) {
      relativeError = Optional.of(0.001);
    }
  }

  /** A relative target at 95% confidence, within the default budget. */
  public static Stop at(double relativeError) {
    return new Stop(
        Optional.of(relativeError),
        Optional.empty(),
        0.95,
        1_000_000_000,
        Optional.empty(),
        Optional.empty());
  }

  public static Stop after(long paths) {
    return at(0.001).withPaths(paths);
  }

  /** The same confidence and time budget, over a fixed number of paths. */
  public Stop withPaths(long count) {
    return new Stop(
        Optional.empty(), Optional.empty(), confidence, maxPaths, maxTime, Optional.of(count));
  }

  /** This rule; or, where there are only so many paths to be had, one that takes them all. */
  public Stop within(OptionalLong available) {
    return available.isPresent() ? withPaths(Math.min(available.getAsLong(), pathLimit())) : this;
  }

  /** This rule without its time budget, which decides nothing that can be reproduced. */
  public Stop untimed() {
    return new Stop(relativeError, absoluteError, confidence, maxPaths, Optional.empty(), paths);
  }

  public long pathLimit() {
    return paths.orElse(maxPaths);
  }

  /** The half-width that meets the target for a figure of this size. */
  public double allowance(double size) {
    return Math.max(relativeError.orElse(0.0) * Math.abs(size), absoluteError.orElse(0.0));
  }

  /** How far a figure is from the target. One that has seen nothing yet can never meet it. */
  public Gap gap(Message name, Estimate estimate) {
    boolean unseen = estimate.value() == 0 && estimate.stdError() == 0;
    return unseen
        ? new Gap(name, estimate, Gap.UNSEEN)
        : Gap.of(name, estimate, allowance(estimate.value()));
  }

  public Gap gap(String name, Estimate estimate) {
    return gap(verbatim(name), estimate);
  }

  /** Whether this rule would have gone on at every check where an earlier one did. */
  public boolean outlasts(Stop earlier) {
    return paths.isPresent()
        || (earlier.paths.isEmpty()
            && confidence >= earlier.confidence
            && relativeError.orElse(0.0) <= earlier.relativeError.orElse(0.0)
            && absoluteError.orElse(0.0) <= earlier.absoluteError.orElse(0.0));
  }
}

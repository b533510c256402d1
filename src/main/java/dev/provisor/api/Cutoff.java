package dev.provisor.api;

import dev.provisor.study.Fold;
import dev.provisor.study.Schedule;
import dev.provisor.study.Status;
import java.time.Duration;
import java.util.Optional;

/**
 * Says when a study's jobs must end early. The job that is running ends at once. Those that follow
 * share a short grace, in which each may reach a fair interval, and then get two batches each.
 */
record Cutoff(long beganNanos, Interruption interruption) {
  private static final Duration GRACE_AFTER_SIGNAL = Duration.ofMillis(200);
  private static final int BUDGET_OVER_GRACE = 10;

  Optional<Status> status(Fold fold, Optional<Duration> budget) {
    boolean fair = fold.batches() >= Schedule.OPENING;
    if (fair ? interruption.isRequested() : interruption.isOlderThan(GRACE_AFTER_SIGNAL)) {
      return Optional.of(Status.INTERRUPTED);
    }
    boolean spent =
        fair ? left(budget).filter(Duration::isNegative).isPresent() : isOverdue(budget);
    return spent ? Optional.of(Status.BUDGET) : Optional.empty();
  }

  boolean isOverdue(Optional<Duration> budget) {
    return left(budget.map(time -> time.plus(time.dividedBy(BUDGET_OVER_GRACE))))
        .filter(Duration::isNegative)
        .isPresent();
  }

  Optional<Duration> left(Optional<Duration> budget) {
    return budget.map(time -> time.minusNanos(System.nanoTime() - beganNanos));
  }
}

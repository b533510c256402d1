package dev.provisor.store;

import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Optional;

/**
 * A job's fold, with what it takes to tell whether a later run would have come to the same one.
 *
 * @param stop the rule under which every earlier check said to go on
 * @param checks of a paired job, the folds at its first checks. Its goal may end it sooner under a
 *     tighter target (when a bump proves too wide), so a new rule is tried on each of them
 * @param export the end of the exported rows, as their {@link ExportWriter} marks it
 */
record Saved(Stop stop, Fold fold, List<Fold> checks, Mark export) {

  boolean isFor(Stop wanted) {
    return wanted.untimed().equals(stop.untimed());
  }

  /** The furthest point of this history that a fresh run of the job is sure to pass through. */
  Optional<Saved> usableBy(Job job) {
    Stop wanted = job.stop();
    if (isFor(wanted)) {
      return Optional.of(this);
    } else if (wanted.confidence() != stop.confidence()) {
      // The standard errors of quantiles, in the trace, depend on it.
      return Optional.empty();
    } else if (job.isPaired() && wanted.paths().isEmpty()) {
      return replay(job);
    }
    // The batch that reaches a limit is cut short, and is judged in its own way.
    boolean withinLimits = fold.tally().paths() < Math.min(stop.pathLimit(), wanted.pathLimit());
    return withinLimits && wanted.outlasts(stop) ? Optional.of(this) : Optional.empty();
  }

  private Optional<Saved> replay(Job job) {
    int passed = 0;
    while (passed < checks.size() && checks.get(passed).tally().paths() < job.stop().pathLimit()) {
      if (checks.get(passed++).verdict(job).isPresent()) {
        break;
      }
    }
    return passed == 0
        ? Optional.empty()
        : Optional.of(
            new Saved(job.stop(), checks.get(passed - 1), checks.subList(0, passed), export));
  }
}

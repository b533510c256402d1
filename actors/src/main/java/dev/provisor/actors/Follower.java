package dev.provisor.actors;

import dev.provisor.study.Fold;
import dev.provisor.study.Gap;
import dev.provisor.study.Status;
import java.util.List;
import java.util.Optional;

/** Follows one job for the application. It is called by one thread at a time. */
public interface Follower {
  /** The fold to go on from. */
  default Optional<Fold> start() {
    return Optional.empty();
  }

  /**
   * Told of each batch, in order. An exception ends the job.
   *
   * @param rows the rows that the batch exports
   * @param remote whether another process worked on it
   */
  default void folded(Fold fold, List<double[]> rows, boolean remote) {}

  /** Told a few times a second how far the figures are from their target. */
  default void progress(Fold fold, List<Gap> gaps) {}

  /** Why the job must end now, if it must: its time is spent, or the run is interrupted. */
  default Optional<Status> cutoff(Fold fold) {
    return Optional.empty();
  }
}

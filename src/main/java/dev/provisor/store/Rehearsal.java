package dev.provisor.store;

import dev.provisor.random.Kernel;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Status;
import dev.provisor.study.Study;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Computes the first batches of jobs on the calling thread, to learn what the jobs are. */
final class Rehearsal {
  private Rehearsal() {}

  static Fold first(Job job, long batches) {
    return new SerialEngine(Kernel.fastest()).first(job, batches);
  }

  /** Empty if the study can make nothing of so few paths. A real failure shows in the real run. */
  static Optional<Findings> run(Study study, int batches, BiConsumer<Job, Fold> listener) {
    try {
      return Optional.of(
          study.run(
              job -> {
                Fold fold = first(job, batches);
                listener.accept(job, fold);
                return new Engine.Outcome(fold, fold.verdict(job).orElse(Status.INTERRUPTED));
              }));
    } catch (RuntimeException tooFewPaths) {
      return Optional.empty();
    }
  }
}

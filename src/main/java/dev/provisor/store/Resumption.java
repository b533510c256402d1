package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Picks the saved state from which a job goes on.
 *
 * <p>Saved work is the job's if it has the same parameters. Once classes have changed, that cannot
 * be told, but a study is deterministic: the job at the same position is the same if its first
 * batch has the same bits or, where its numerics have changed, if the targets are the same.
 */
final class Resumption {
  private final Job job;
  private final Work.Identity identity;
  private final Optional<ExportWriter.Place> rows;
  private final Map<Long, Fold> rehearsed = new HashMap<>();

  Resumption(Job job, Work.Identity identity, Optional<ExportWriter.Place> rows) {
    this.job = job;
    this.identity = identity;
    this.rows = rows;
  }

  Job job() {
    return job;
  }

  Work.Identity identity() {
    return identity;
  }

  Optional<ExportWriter.Place> rows() {
    return rows;
  }

  /** The job's first batches, as today's code computes them. */
  Fold first(long batches) {
    return rehearsed.computeIfAbsent(batches, count -> Rehearsal.first(job, count));
  }

  static String opening(Fold first) {
    return Codec.digest(first.tally(), Tally.class);
  }

  boolean recognises(Work work) {
    if (work.job().parameters().equals(identity.parameters())) {
      return true;
    }
    return work.job().position().equals(identity.position())
        && (isCurrent(work)
            ? work.opening().equals(opening(first(1)))
            : work.job().targets().equals(identity.targets()));
  }

  /** The furthest of the job's saved states that it can use. */
  Optional<Work> choose(List<Work> own, Provenance provenance) throws IOException {
    List<Work> usable = new ArrayList<>();
    for (Work work : own) {
      if (isReadable(work)) {
        work.saved()
            .usableBy(job)
            .filter(saved -> isCurrent(work) ? followsSchedule(saved) : isFinished(saved))
            .ifPresent(saved -> usable.add(new Work(work.job(), work.opening(), saved)));
      }
    }
    usable.sort(Comparator.comparingLong(work -> -work.saved().fold().batches()));
    for (Work work : usable) {
      if (rows.isEmpty() || rows.get().holds(work.saved().export())) {
        if (!isCurrent(work)) {
          provenance.keptDespiteChange(work.job().build(), job.numerics());
        } else if (isFinished(work.saved())) {
          provenance.kept(work.job().build());
        }
        return Optional.of(work);
      }
    }
    for (Work work : own) {
      if (!isCurrent(work)) {
        provenance.startsAgain(work.job().build(), job.numerics(), isReadable(work));
      }
    }
    return Optional.empty();
  }

  /** The saved tally must be readable. */
  boolean isFinished(Saved saved) {
    return saved.fold().verdict(job).isPresent();
  }

  /** Whether the tally has as many figures, samples and columns as the job's. */
  boolean hasShape(Tally saved) {
    Tally today = first(1).tally();
    return saved.means().values().length == today.means().values().length
        && saved.samples().size() == today.samples().size()
        && width(saved) == width(today);
  }

  private boolean isCurrent(Work work) {
    return work.job().version() == identity.version();
  }

  private boolean isReadable(Work work) {
    return isCurrent(work)
        || (job.numerics().reads(work.job().version()) && hasShape(work.saved().fold().tally()));
  }

  /** Whether the next batch starts where the saved ones end. */
  private boolean followsSchedule(Saved saved) {
    long next = job.schedule().batch(saved.fold().batches()).firstPath();
    return saved.fold().tally().paths() == Math.min(next, job.stop().pathLimit());
  }

  private static int width(Tally tally) {
    return tally.rows().isEmpty() ? 0 : tally.rows().get(0).length;
  }
}

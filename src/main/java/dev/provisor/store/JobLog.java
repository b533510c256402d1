package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One job's place in the checkpoint, and its exported rows. One thread at a time may use it. */
public final class JobLog implements AutoCloseable {
  /** Past this size the journal takes only the folds that are small, or were slow to compute. */
  private static final long ROOMY_JOURNAL = 64 << 20;

  private static final long SMALL_FOLD = 16 << 10;
  private static final double BYTES_WORTH_A_SECOND = 1e5;

  /** The most that a paired job keeps of its checks. */
  private static final long CHECKS_BYTES = 4 << 20;

  private final OutputFolder folder;
  private final Checkpoint checkpoint;
  private final String key;
  private final Job job;
  private final Optional<Saved> start;
  private final Optional<ExportFile> export;
  private final long began = System.nanoTime();
  private Optional<Saved> last;
  private Optional<Saved> beforeLimit = Optional.empty();

  JobLog(OutputFolder folder, String key, Job job, Optional<Path> rows) throws IOException {
    this.folder = folder;
    this.checkpoint = folder.checkpoint();
    this.key = key;
    this.job = job;
    start = furthest(rows);
    last = start;
    ExportFile.Mark mark = start.map(Saved::export).orElse(ExportFile.Mark.START);
    export =
        rows.isPresent()
            ? Optional.of(
                new ExportFile(rows.get(), job.export().orElseThrow(), folder.style(), mark))
            : Optional.empty();
    export.ifPresent(checkpoint.exports()::add);
  }

  /** The saved fold from which the job gives the bits of a fresh run. */
  public Optional<Fold> start() {
    return start.map(Saved::fold);
  }

  public void add(Fold fold, List<double[]> rows) {
    try {
      ExportFile.Mark mark = export.isPresent() ? export.get().append(rows) : ExportFile.Mark.START;
      boolean atLimit = fold.tally().paths() >= job.stop().pathLimit();
      beforeLimit = atLimit ? last : Optional.empty();
      List<Fold> checks = last.map(Saved::checks).orElse(List.of());
      last = Optional.of(new Saved(job.stop(), fold, atLimit ? checks : with(checks, fold), mark));
      checkpoint.hold(key, last.get());
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  /**
   * Moves the job's end to the journal, with the fold that a larger budget would go on from. One
   * that is not worth the room stays in the snapshots until its point is finished.
   */
  public void finish() {
    if (last.orElseThrow().fold().batches() == start().map(Fold::batches).orElse(0L)) {
      return;
    }
    double allowed = SMALL_FOLD + BYTES_WORTH_A_SECOND * (System.nanoTime() - began) / 1e9;
    try {
      if (checkpoint.journal().size() < ROOMY_JOURNAL || bytes(last.get().fold()) <= allowed) {
        for (Saved saved : Stream.concat(beforeLimit.stream(), last.stream()).toList()) {
          checkpoint.journal().add(key, Codec.encode(saved, Saved.class));
        }
        checkpoint.release(key);
      }
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  @Override
  public void close() {
    try {
      if (export.isPresent()) {
        checkpoint.exports().remove(export.get());
        export.get().close();
      }
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  private Optional<Saved> furthest(Optional<Path> rows) throws IOException {
    List<Saved> usable =
        checkpoint.find(key).stream()
            .flatMap(saved -> saved.usableBy(job).stream())
            .sorted(Comparator.comparingLong(saved -> -saved.fold().batches()))
            .toList();
    for (Saved saved : usable) {
      if (rows.isEmpty() || ExportFile.holds(rows.get(), saved.export())) {
        return Optional.of(saved);
      }
    }
    return Optional.empty();
  }

  /** The checks are kept from the first on, with no hole, for as long as there is room. */
  private List<Fold> with(List<Fold> checks, Fold fold) {
    long due = Fold.nextCheck(checks.isEmpty() ? 0 : checks.get(checks.size() - 1).batches());
    boolean wanted = job.isPaired() && export.isEmpty() && fold.batches() == due;
    return wanted && (checks.size() + 1) * bytes(fold) <= CHECKS_BYTES
        ? Stream.concat(checks.stream(), Stream.of(fold)).toList()
        : checks;
  }

  /** About its size in a file. */
  private static long bytes(Fold fold) {
    Tally tally = fold.tally();
    return 30L * (fold.trace().size() + tally.means().values().length)
        + tally.samples().stream().mapToLong(sample -> 28L * sample.buckets().length).sum()
        + tally.rows().stream().mapToLong(row -> 8L * row.length).sum();
  }
}

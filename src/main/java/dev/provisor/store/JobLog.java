package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Tally;
import java.io.IOException;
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
  private final Work.Identity identity;
  private final Job job;
  private final List<String> superseded;
  private final Optional<Saved> start;
  private final Optional<ExportWriter> export;
  private final long began = System.nanoTime();
  private String opening;
  private Optional<Saved> last;
  private Optional<Saved> beforeLimit = Optional.empty();

  /**
   * Opens the place of a job.
   *
   * @param own all that was saved of it
   * @param from the state from which it goes on
   */
  JobLog(OutputFolder folder, Resumption resumption, List<Work> own, Optional<Work> from)
      throws IOException {
    this.folder = folder;
    checkpoint = folder.checkpoint();
    identity = resumption.identity();
    job = resumption.job();
    superseded = own.stream().map(work -> work.job().parameters()).toList();
    opening = from.map(Work::opening).orElse("");
    start = from.map(Work::saved);
    last = start;
    Mark mark = start.map(Saved::export).orElse(Mark.START);
    export =
        resumption.rows().isPresent()
            ? Optional.of(resumption.rows().get().open(mark, folder.results()))
            : Optional.empty();
    export.ifPresent(checkpoint.exports()::add);
  }

  /** The saved fold from which the job gives the bits of a fresh run. */
  public Optional<Fold> start() {
    return start.map(Saved::fold);
  }

  public void add(Fold fold, List<double[]> rows) {
    try {
      Mark mark = export.isPresent() ? export.get().append(rows) : Mark.START;
      boolean atLimit = fold.tally().paths() >= job.stop().pathLimit();
      beforeLimit = atLimit ? last : Optional.empty();
      List<Fold> checks = last.map(Saved::checks).orElse(List.of());
      last = Optional.of(new Saved(job.stop(), fold, atLimit ? checks : with(checks, fold), mark));
      if (fold.batches() == 1) {
        opening = Resumption.opening(fold);
      }
      checkpoint.hold(work(last.get()));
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
        checkpoint.finish(
            identity, Stream.concat(beforeLimit.stream(), last.stream()).map(this::work).toList());
        superseded.forEach(checkpoint::release);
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

  /** The digest of what the job gave its study, on which the study's next jobs may depend. */
  String outcome() {
    return last.map(saved -> Codec.digest(saved.fold().tally(), Tally.class)).orElse("");
  }

  private Work work(Saved saved) {
    return new Work(identity, opening, saved);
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

package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.config.Plan;
import dev.provisor.study.Fold;
import dev.provisor.study.Tally;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The jobs in a checkpoint of version 0.1.0. Their keys are digests of classes that have since
 * changed, so each job is recognised by what it computed, or else by its place in the journal.
 */
final class FormatOne {
  static final List<String> HEADER = List.of("provisor checkpoint format 1", "numerics 2");
  static final String BUILD = "0.1.0 (numerics 2)";

  /** The simulations of that release, each of which was at version 1. */
  private static final Set<String> SIMULATIONS =
      Set.of(
          "pdd-expectations",
          "pdd-losses",
          "euro-projection",
          "unit-linked-projection",
          "hedge-cost",
          "scenario-set",
          "scenario-preview",
          "lsmc-fit",
          "scr-outer",
          "scr-stressed",
          "allocation-grid",
          "allocation-accounts");

  /** The batches after which a fold traced its first point. */
  private static final int TRACED = 8;

  private final Plan plan;
  private final Journal journal;
  private final Provenance provenance;
  private final Set<String> unfinished = ConcurrentHashMap.newKeySet();
  private @Nullable List<Entry> entries;
  private @Nullable Set<String> ambiguous;

  record Entry(String key, Saved saved) {}

  /** Its snapshot: the results that it had written, and the jobs in progress. */
  record Progress(long journalBytes, List<String> files, List<Entry> jobs) {
    /** Empty if the last sound snapshot is of another format. */
    static Optional<Progress> read(Path folder) throws IOException {
      for (String name : List.of(Snapshot.LATEST, Snapshot.PREVIOUS)) {
        List<byte[]> frames = Frames.readAll(folder.resolve(name));
        if (frames.size() == 2) {
          return isHeader(frames.get(0))
              ? Codec.tryDecode(frames.get(1), Progress.class)
              : Optional.empty();
        }
      }
      return Optional.empty();
    }
  }

  FormatOne(Plan plan, Journal journal, Provenance provenance) {
    this.plan = plan;
    this.journal = journal;
    this.provenance = provenance;
  }

  /** In the order in which they ended. A finished point has such a key too, and is no job. */
  static List<Entry> entries(Journal journal) throws IOException {
    List<Entry> entries = new ArrayList<>();
    journal.forEach(
        FormatOne::isKey,
        (key, bytes) ->
            Codec.tryDecode(bytes, Saved.class).ifPresent(job -> entries.add(new Entry(key, job))));
    return entries;
  }

  static boolean isHeader(byte[] frame) {
    return new String(frame, StandardCharsets.UTF_8).startsWith(HEADER.get(0) + "\n");
  }

  /** Later formats start their keys with a letter past f. */
  static boolean isKey(String key) {
    return HexFormat.isHexDigit(key.charAt(0));
  }

  /**
   * Moves the jobs in progress to the journal, since the next snapshot will be in today's format.
   */
  void adopt(Progress progress) throws IOException {
    for (Entry job : progress.jobs()) {
      journal.add(job.key, Codec.encode(job.saved, Saved.class));
      unfinished.add(job.key);
    }
  }

  /** Whether jobs were in progress that no job of this run has recognised. */
  boolean hasOrphans() {
    return !unfinished.isEmpty();
  }

  /** Follows the jobs of one point, in order. */
  final class Cursor {
    private final Set<String> taken = new HashSet<>();

    /** Whether each job so far was found finished, which makes the next one that of the journal. */
    private boolean inStep = true;

    private int position;

    /**
     * The saved states of the point's next job.
     *
     * @param begun whether today's numerics have saved work for it too
     */
    List<Work> next(Resumption job, boolean begun) throws IOException {
      if (begun && isSwept()) {
        inStep = false;
        return List.of();
      }
      List<Entry> all = all();
      boolean known = !all.isEmpty() && SIMULATIONS.contains(job.job().numerics().id());
      Optional<String> key = known ? recognise(job, all) : Optional.empty();
      key.ifPresent(taken::add);
      key.ifPresent(unfinished::remove);
      Work.Identity today = job.identity();
      Work.Identity then =
          new Work.Identity(today.parameters(), today.position(), today.targets(), 1, BUILD);
      List<Work> found = new ArrayList<>();
      boolean finished = false;
      for (int i = 0; key.isPresent() && i < all.size(); i++) {
        Saved saved = all.get(i).saved;
        if (all.get(i).key.equals(key.get())) {
          found.add(new Work(then, Resumption.opening(job.first(1)), saved));
          if (saved.isFor(job.job().stop()) && hasEnded(job, saved)) {
            finished = true;
            position = i + 1;
          }
        }
      }
      inStep &= finished;
      if (known && !begun && key.isEmpty() && today.version() != 1) {
        provenance.startsAgain(BUILD, job.job().numerics(), true);
      }
      return found;
    }

    private Optional<String> recognise(Resumption job, List<Entry> all) throws IOException {
      boolean unchanged = job.identity().version() == 1;
      if (unchanged) {
        for (Entry entry : all) {
          if (!taken.contains(entry.key) && isProved(job, entry.saved)) {
            return Optional.of(entry.key);
          }
        }
      }
      if (!inStep) {
        return Optional.empty();
      } else if (job.rows().isPresent()) {
        for (int i = all.size() - 1; i >= 0; i--) {
          Mark rows = all.get(i).saved.export();
          if (rows.bytes() > 0 && fits(job, all.get(i).saved) && job.rows().get().holds(rows)) {
            return Optional.of(all.get(i).key);
          }
        }
      }
      // The points of a sweep ran side by side, so their order says nothing.
      return all.stream()
          .skip(position)
          .filter(entry -> !isSwept() && !taken.contains(entry.key))
          .findFirst()
          .map(Entry::key)
          .filter(key -> all.stream().anyMatch(e -> e.key.equals(key) && mayBe(job, e.saved)));
    }
  }

  /** A tally that today's goal cannot read counts as ended, so that the jobs after it are found. */
  private static boolean hasEnded(Resumption job, Saved saved) {
    return !job.hasShape(saved.fold().tally()) || job.isFinished(saved);
  }

  private static boolean fits(Resumption job, Saved saved) {
    return job.identity().version() != 1 || job.hasShape(saved.fold().tally());
  }

  /** For a job that left no proof, or whose changed numerics can give none. */
  private static boolean mayBe(Resumption job, Saved saved) {
    Fold fold = saved.fold();
    boolean provable =
        fold.batches() <= TRACED || !fold.trace().isEmpty() || !fold.tally().rows().isEmpty();
    return saved.isFor(job.job().stop())
        && fits(job, saved)
        && (job.identity().version() != 1 || !provable);
  }

  /** Whether the job's first batches give, bit for bit, what the saved fold retains of its own. */
  private boolean isProved(Resumption job, Saved saved) {
    Fold fold = saved.fold();
    if (!job.hasShape(fold.tally())) {
      return false;
    } else if (fold.batches() <= TRACED) {
      return digest(fold).equals(digest(job.first(fold.batches())));
    }
    Fold today = job.first(TRACED);
    Optional<String> trail = trail(today, today);
    if (trail.isEmpty() || !trail.equals(trail(fold, today))) {
      return false;
    } else if (isSwept() && ambiguous().contains(trail.get())) {
      provenance.unrecognised(BUILD);
      return false;
    }
    return true;
  }

  /** What a fold retains of its first batches: a traced figure that varied, or their rows. */
  private static Optional<String> trail(Fold fold, Fold first) {
    List<double[]> rows = fold.tally().rows();
    int count = first.tally().rows().size();
    if (!fold.trace().isEmpty() && fold.trace().get(0).value() != 0) {
      return Optional.of(Codec.digest(fold.trace().get(0), Fold.Point.class));
    }
    return count == 0 || rows.size() < count
        ? Optional.empty()
        : Optional.of(
            Codec.digest(rows.subList(0, count).toArray(double[][]::new), double[][].class));
  }

  /** The trails that different jobs share, as when a sweep moves only a later horizon. */
  private synchronized Set<String> ambiguous() {
    if (ambiguous == null) {
      Map<String, String> tallies = new HashMap<>();
      Set<String> shared = new HashSet<>();
      for (int point = 0; point < plan.sweep().points(); point++) {
        Rehearsal.run(
            plan.study(point),
            TRACED,
            (job, fold) ->
                trail(fold, fold)
                    .filter(
                        t -> !tallies.computeIfAbsent(t, any -> digest(fold)).equals(digest(fold)))
                    .ifPresent(shared::add));
      }
      ambiguous = shared;
    }
    return ambiguous;
  }

  private synchronized List<Entry> all() throws IOException {
    if (entries == null) {
      entries = entries(journal);
    }
    return entries;
  }

  private boolean isSwept() {
    return !plan.sweep().paths().isEmpty();
  }

  private static String digest(Fold fold) {
    return Codec.digest(fold.tally(), Tally.class);
  }
}

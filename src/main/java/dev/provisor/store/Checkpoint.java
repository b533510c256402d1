package dev.provisor.store;

import dev.provisor.keys.BadInput;
import dev.provisor.study.RunFailure;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A folder's saved work: a {@link Journal} of what is finished, and a {@link Snapshot} of the rest,
 * which a thread of its own writes every second, so that no fold waits for the disk. A run that
 * computed nothing writes nothing, and so does not claim the folder.
 */
final class Checkpoint implements Closeable {
  static final String JOURNAL = "checkpoint.journal";
  private static final List<String> FILES = List.of(Snapshot.LATEST, Snapshot.PREVIOUS, JOURNAL);

  private static final long PERIOD_MILLIS = 1000;

  private final Path folder;
  private final Owner owner;
  private final Journal journal;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Saved> running = new ConcurrentHashMap<>();
  private final Set<String> files = ConcurrentHashMap.newKeySet();
  private final Set<ExportFile> exports = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean changed = new AtomicBoolean();
  private final ScheduledExecutorService saver =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "provisor-checkpoint");
            thread.setDaemon(true);
            return thread;
          });
  private final Future<?> saves;
  private volatile @Nullable Throwable failure;

  /**
   * The folder must be locked.
   *
   * @throws BadInput if it is another owner's; it is then left as it was
   */
  Checkpoint(Path folder, Owner owner) throws IOException {
    this.folder = folder;
    this.owner = owner;
    requireOwn();
    Snapshot snapshot = recover();
    snapshot.jobs().forEach(entry -> running.put(entry.key(), entry.saved()));
    files.addAll(snapshot.files());
    journal = new Journal(folder.resolve(JOURNAL), owner);
    if (journal.size() < snapshot.journalBytes()) {
      warnings.add(folder.resolve(JOURNAL) + " is damaged: the work that it lost is done again.");
    }
    saves =
        saver.scheduleAtFixedRate(
            this::trySave, PERIOD_MILLIS / 2, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Every file that runs wrote in a folder: their results, then the checkpoint's own. */
  static List<String> filesOfRuns(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (String file : List.of(Snapshot.LATEST, Snapshot.PREVIOUS)) {
      names.addAll(Snapshot.read(folder.resolve(file)).orElse(Snapshot.EMPTY).files());
    }
    names.addAll(FILES);
    return names;
  }

  List<String> warnings() {
    return warnings;
  }

  Journal journal() {
    return journal;
  }

  /** The names of the results written so far, by this run or by earlier ones. */
  Set<String> files() {
    return files;
  }

  /** The files that must reach the disk before a snapshot that counts on them. */
  Set<ExportFile> exports() {
    return exports;
  }

  List<Saved> find(String key) throws IOException {
    List<Saved> found = journal.find(key, Saved.class);
    Optional.ofNullable(running.get(key)).ifPresent(found::add);
    return found;
  }

  /** Has the next snapshot hold this state of a job. Throws if the last could not be written. */
  void hold(String key, Saved saved) throws IOException {
    check();
    running.put(key, saved);
    changed.set(true);
  }

  void release(String key) {
    running.remove(key);
    touch();
  }

  /** Asks for a snapshot, because the journal or the list of files has grown. */
  void touch() {
    changed.set(true);
  }

  /** Saves now, if anything has changed. */
  synchronized void save() throws IOException {
    check();
    if (changed.getAndSet(false)) {
      List<Snapshot.Entry> jobs = new ArrayList<>();
      running.forEach((key, saved) -> jobs.add(new Snapshot.Entry(key, saved)));
      Snapshot snapshot = new Snapshot(journal.size(), List.copyOf(files), jobs);
      for (ExportFile export : exports) {
        export.force();
      }
      journal.force();
      snapshot.write(folder, owner);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    saves.cancel(false);
    saver.shutdown();
    try (journal) {
      save();
    } finally {
      // The lock is about to go: a job that was abandoned must write no more.
      failure = new IOException("the run has ended");
    }
  }

  private void trySave() {
    try {
      save();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      failure = e;
    }
  }

  private void check() throws IOException {
    Throwable failed = failure;
    if (failed != null) {
      throw failed instanceof IOException disk
          ? disk
          : new IOException(RunFailure.describe(failed), failed);
    }
  }

  private void requireOwn() throws IOException {
    for (String file : FILES) {
      Optional<String> objection = Owner.of(folder.resolve(file)).flatMap(owner::objection);
      if (objection.isPresent()) {
        throw new BadInput(
            folder.toString(),
            "its checkpoint "
                + objection.get()
                + ": choose another --out, or start over with --fresh");
      }
    }
  }

  private Snapshot recover() throws IOException {
    Path latest = folder.resolve(Snapshot.LATEST);
    Optional<Snapshot> snapshot = Snapshot.read(latest);
    if (snapshot.isPresent()) {
      return snapshot.get();
    }
    Optional<Snapshot> previous = Snapshot.read(folder.resolve(Snapshot.PREVIOUS));
    // Removed, so that the next save does not put it in the place of the good one.
    if (Files.deleteIfExists(latest)) {
      warnings.add(
          latest
              + (previous.isPresent()
                  ? " is damaged: the run goes on from the checkpoint before it."
                  : " is damaged, and there is no sound one before it: its work is done again."));
    }
    return previous.orElse(Snapshot.EMPTY);
  }
}

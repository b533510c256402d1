package dev.provisor.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.config.Plan;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.report.Reports;
import dev.provisor.result.Result;
import dev.provisor.result.Rows;
import dev.provisor.study.Column;
import dev.provisor.study.Job;
import dev.provisor.study.Status;
import dev.provisor.study.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The folder of {@code --out}, held by one run: its checkpoint and its results. Internal. */
public final class OutputFolder implements AutoCloseable {
  private static final String RESULT = "result.json";
  private static final List<String> VIEWS = List.of(RESULT, "result.xlsx", "report.html");

  private final Path path;
  private final Plan plan;
  private final CsvStyle style;
  private final String wholeStudy;
  private final FolderLock lock;
  private final Checkpoint checkpoint;
  private final Set<String> written = ConcurrentHashMap.newKeySet();
  private final Map<String, Growing> growing = new HashMap<>();

  private boolean ended;

  private record Growing(CsvFile csv, List<Column> columns) {}

  private OutputFolder(Path path, Plan plan, CsvStyle style, FolderLock lock) throws IOException {
    this.path = path;
    this.plan = plan;
    this.style = style;
    this.lock = lock;
    JsonNode resolved = plan.resolved();
    Owner owner = Owner.of(resolved, plan.inputs());
    requireOwn(path, owner);
    wholeStudy = Owner.digest(resolved);
    checkpoint = new Checkpoint(path, owner);
  }

  /**
   * Takes the folder, or makes it.
   *
   * @param fresh whether to remove what earlier runs wrote there
   * @throws BadInput if it is another run's or another study's; it is then left as it was
   */
  public static OutputFolder open(Path path, Plan plan, CsvStyle style, boolean fresh) {
    String name = path.toString();
    Require.that(!Files.isRegularFile(path), name, "is a file, expected a folder");
    try {
      Files.createDirectories(path);
      FolderLock lock =
          FolderLock.take(path).orElseThrow(() -> new BadInput(name, "is in use by another run"));
      try {
        if (fresh) {
          clear(path);
        }
        return new OutputFolder(path, plan, style, lock);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new DiskFailure(path, e);
    }
  }

  /** What was found damaged. */
  public List<String> warnings() {
    return checkpoint.warnings();
  }

  public PointLog point(int point) {
    return new PointLog(this, point);
  }

  /** Adds a finished point to the CSV files. The result puts the points in order at the end. */
  public synchronized void append(List<Table> tables) {
    if (ended) {
      return;
    }
    try {
      for (Table table : tables) {
        Growing file = growing.get(table.name());
        if (file == null) {
          Path csv = claim(table.name() + ".csv");
          file = new Growing(CsvFile.create(csv, table.columns(), style), table.columns());
          growing.put(table.name(), file);
        }
        file.csv.append(Rows.under(file.columns, table.columns(), table.rows()));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /**
   * Saves the checkpoint, writes the result, and removes what remains of an earlier one. An
   * interrupted run has no time for more than result.json.
   */
  public synchronized void write(Result result) {
    try {
      closeGrowing();
      boolean brief = result.status() == Status.INTERRUPTED;
      for (String name : brief ? List.of(RESULT) : names(result)) {
        claim(name);
      }
      checkpoint.save();
      if (brief) {
        Reports.writeJson(result, path);
        return;
      }
      Reports.write(result, path, style);
      for (String name : checkpoint.files()) {
        if (!written.contains(name)) {
          remove(path, name);
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public synchronized void close() {
    try (lock;
        checkpoint) {
      closeGrowing();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  Checkpoint checkpoint() {
    return checkpoint;
  }

  CsvStyle style() {
    return style;
  }

  /** The digest of the study with its stop rules. */
  String wholeStudy() {
    return wholeStudy;
  }

  DiskFailure failure(IOException cause) {
    return new DiskFailure(path, cause);
  }

  Optional<Path> exportPath(Job job, int point) {
    String suffix = plan.sweep().paths().isEmpty() ? ".csv" : "-" + (point + 1) + ".csv";
    return job.export().map(export -> claim(export.name() + suffix));
  }

  /** A file that no run wrote may be the user's own, such as the study's input. */
  private Path claim(String name) {
    Path file = path.resolve(name);
    boolean input =
        plan.inputs().stream().anyMatch(read -> Path.of(read.name()).endsWith(name))
            && Files.exists(file)
            && !checkpoint.files().contains(name);
    Require.that(!input, file.toString(), "would be overwritten by a result: choose another --out");
    written.add(name);
    if (checkpoint.files().add(name)) {
      checkpoint.touch();
    }
    return file;
  }

  private void closeGrowing() throws IOException {
    for (Growing file : growing.values()) {
      file.csv.close();
    }
    growing.clear();
    ended = true;
  }

  private static List<String> names(Result result) {
    Stream<String> tables = result.findings().tables().stream().map(table -> table.name() + ".csv");
    return Stream.concat(VIEWS.stream(), tables).toList();
  }

  private static void requireOwn(Path path, Owner owner) throws IOException {
    for (String file : Checkpoint.FILES) {
      Optional<String> objection = Owner.of(path.resolve(file)).flatMap(owner::objection);
      if (objection.isPresent()) {
        throw new BadInput(
            path.toString(),
            "its checkpoint "
                + objection.get()
                + ": choose another --out, or start over with --fresh");
      }
    }
  }

  /** Removes what runs wrote, and nothing else. */
  private static void clear(Path path) throws IOException {
    for (String file : List.of(Snapshot.LATEST, Snapshot.PREVIOUS)) {
      for (String name : Snapshot.read(path.resolve(file)).orElse(Snapshot.EMPTY).files()) {
        remove(path, name);
      }
    }
    for (String file : Checkpoint.FILES) {
      remove(path, file);
    }
  }

  /** A name from a checkpoint is data: it must not lead out of the folder. */
  private static void remove(Path path, String name) throws IOException {
    if (name.matches("\\w[\\w.-]*")) {
      Files.deleteIfExists(path.resolve(name));
    }
  }
}

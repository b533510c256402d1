package dev.provisor.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.config.InputFile;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.report.CsvStyle;
import dev.provisor.report.ReportFile;
import dev.provisor.result.Result;
import dev.provisor.study.Status;
import dev.provisor.study.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder of {@code --out}, held by one run: its checkpoint and its results. */
public final class OutputFolder implements AutoCloseable {
  private final Options options;
  private final String wholeStudy;
  private final FolderLock lock;
  private final Checkpoint checkpoint;
  private final ResultFiles results;
  private final GrowingTables growing;

  /**
   * What the user asked for.
   *
   * @param fresh whether to remove what earlier runs wrote there
   */
  public record Options(Path path, CsvStyle style, boolean fresh) {}

  private OutputFolder(Options options, JsonNode study, List<InputFile> inputs, FolderLock lock)
      throws IOException {
    this.options = options;
    this.lock = lock;
    if (options.fresh) {
      ResultFiles.remove(options.path, Checkpoint.filesOfRuns(options.path));
    }
    wholeStudy = Owner.digest(study);
    checkpoint = new Checkpoint(options.path, Owner.of(study, inputs));
    results = new ResultFiles(options.path, checkpoint, inputs);
    growing = new GrowingTables(results::claim, options.style);
  }

  /**
   * Takes the folder, or makes it.
   *
   * @param study with its defaults and its files filled in
   * @throws BadInput if it is another run's or another study's; it is then left as it was
   */
  public static OutputFolder open(Options options, JsonNode study, List<InputFile> inputs) {
    Path path = options.path;
    Require.that(!Files.isRegularFile(path), path.toString(), "is a file, expected a folder");
    try {
      Files.createDirectories(path);
      FolderLock lock =
          FolderLock.take(path)
              .orElseThrow(() -> new BadInput(path.toString(), "is in use by another run"));
      try {
        return new OutputFolder(options, study, inputs, lock);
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

  /** For a study that has no sweep. */
  public PointLog onlyPoint() {
    return new PointLog(this, 0, "");
  }

  public PointLog point(int point) {
    return new PointLog(this, point, "-" + (point + 1));
  }

  /** Adds a finished point of a sweep to the CSV files. */
  public void append(List<Table> tables) {
    try {
      growing.append(tables);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /**
   * Saves the checkpoint, writes the result, and removes what remains of an earlier one. An
   * interrupted run has no time for more than result.json.
   */
  public void write(Result result) {
    try {
      growing.close();
      if (result.status() == Status.INTERRUPTED) {
        results.write(List.of(ReportFile.json(result)));
      } else {
        results.write(ReportFile.all(result, options.style));
        results.removeStale();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try (lock;
        checkpoint) {
      growing.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  Checkpoint checkpoint() {
    return checkpoint;
  }

  ResultFiles results() {
    return results;
  }

  CsvStyle style() {
    return options.style;
  }

  /** The digest of the study with its stop rules. */
  String wholeStudy() {
    return wholeStudy;
  }

  DiskFailure failure(IOException cause) {
    return new DiskFailure(options.path, cause);
  }
}

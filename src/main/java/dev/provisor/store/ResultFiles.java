package dev.provisor.store;

import dev.provisor.config.InputFile;
import dev.provisor.keys.Require;
import dev.provisor.report.ReportFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The results in an output folder. The checkpoint lists each before it is written, so that a later
 * run can tell them from the user's own files.
 */
final class ResultFiles {
  private final Path folder;
  private final Checkpoint checkpoint;
  private final List<InputFile> inputs;
  private final Set<String> claimed = ConcurrentHashMap.newKeySet();

  ResultFiles(Path folder, Checkpoint checkpoint, List<InputFile> inputs) {
    this.folder = folder;
    this.checkpoint = checkpoint;
    this.inputs = inputs;
  }

  /** A name from a checkpoint is data: it must not lead out of the folder. */
  static void remove(Path folder, Collection<String> names) throws IOException {
    for (String name : names) {
      if (name.matches("\\w[\\w.-]*")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  /** Takes a name for a result of this run, unless the file is one that the study reads. */
  Path claim(String name) {
    Path file = folder.resolve(name);
    boolean input =
        inputs.stream().anyMatch(read -> Path.of(read.name()).endsWith(name))
            && Files.exists(file)
            && !checkpoint.files().contains(name);
    Require.that(!input, file.toString(), "would be overwritten by a result: choose another --out");
    claimed.add(name);
    if (checkpoint.files().add(name)) {
      checkpoint.touch();
    }
    return file;
  }

  void write(List<ReportFile> files) throws IOException {
    files.forEach(file -> claim(file.name()));
    checkpoint.save();
    for (ReportFile file : files) {
      try (Draft draft = new Draft(folder.resolve(file.name()))) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft.path()))) {
          file.content().writeTo(out);
        }
        draft.publish();
      }
    }
  }

  /** Removes the results of earlier runs that this one has not replaced. */
  void removeStale() throws IOException {
    remove(folder, checkpoint.files().stream().filter(name -> !claimed.contains(name)).toList());
  }
}

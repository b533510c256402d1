package dev.provisor.store;

import dev.provisor.codec.Codec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

/**
 * The work in progress at one moment. It is replaced whole, and the one before is kept.
 *
 * @param journalBytes how much of the journal was safe then; less than that means damage
 */
record Snapshot(long journalBytes, List<Work> jobs) {
  static final String LATEST = "checkpoint";
  static final String PREVIOUS = "checkpoint.previous";
  static final Snapshot EMPTY = new Snapshot(0, List.of());

  /**
   * Empty if the file is missing or damaged. The jobs of format 1 are {@link FormatOne}'s to read.
   */
  static Optional<Snapshot> read(Path file) throws IOException {
    List<byte[]> frames = Frames.readAll(file);
    if (frames.size() < 2) {
      return Optional.empty();
    }
    return FormatOne.isHeader(frames.get(0))
        ? Codec.tryDecode(frames.get(1), FormatOne.Progress.class)
            .map(progress -> new Snapshot(progress.journalBytes(), List.of()))
        : Codec.tryDecode(frames.get(1), Snapshot.class);
  }

  /** Whatever stops this, one of the two names holds a whole snapshot. */
  void write(Path folder, Owner owner) throws IOException {
    Path latest = folder.resolve(LATEST);
    Path previous = folder.resolve(PREVIOUS);
    try (Draft draft = new Draft(latest)) {
      draft.write(List.of(owner.bytes(), Codec.encode(this, Snapshot.class)));
      StateFiles.requireOursOrAbsent(latest);
      StateFiles.requireOursOrAbsent(previous);
      if (Files.exists(latest)) {
        Files.move(latest, previous, StandardCopyOption.ATOMIC_MOVE);
      }
      draft.publish();
    }
  }
}

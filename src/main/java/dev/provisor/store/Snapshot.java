package dev.provisor.store;

import dev.provisor.codec.Codec;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/**
 * The work in progress at one moment. It is replaced whole, and the one before is kept.
 *
 * @param journalBytes how much of the journal was safe then; less than that means damage
 * @param files the results that runs have written in the folder
 */
record Snapshot(long journalBytes, List<String> files, List<Entry> jobs) {
  static final String LATEST = "checkpoint";
  static final String PREVIOUS = "checkpoint.previous";
  static final Snapshot EMPTY = new Snapshot(0, List.of(), List.of());

  record Entry(String key, Saved saved) {}

  /** Empty if the file is missing or damaged. */
  static Optional<Snapshot> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      Optional<byte[]> owner = Frames.read(channel, 0);
      return owner.isEmpty()
          ? Optional.empty()
          : Frames.read(channel, Frames.OVERHEAD + owner.get().length).flatMap(Snapshot::decode);
    }
  }

  /** Whatever stops this, one of the two names holds a whole snapshot. */
  void write(Path folder, Owner owner) throws IOException {
    Path latest = folder.resolve(LATEST);
    try (Draft draft = new Draft(latest)) {
      try (FileChannel file =
          FileChannel.open(
              draft.path(),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        Frames.write(
            file, Frames.write(file, 0, owner.bytes()), Codec.encode(this, Snapshot.class));
        file.force(false);
      }
      if (Files.exists(latest)) {
        Files.move(latest, folder.resolve(PREVIOUS), StandardCopyOption.ATOMIC_MOVE);
      }
      draft.publish();
    }
  }

  private static Optional<Snapshot> decode(byte[] bytes) {
    try {
      return Optional.of(Codec.decode(bytes, Snapshot.class));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}

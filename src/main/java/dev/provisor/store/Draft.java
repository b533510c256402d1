package dev.provisor.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written beside its place: a reader finds the old one or the new, never a part. */
record Draft(Path target) implements Closeable {
  Path path() {
    return target.resolveSibling("." + target.getFileName() + ".part");
  }

  void publish() throws IOException {
    Files.move(path(), target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path());
  }
}

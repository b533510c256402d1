package dev.provisor.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A file that is written beside its place: a reader finds the old one or the new, never a part. Its
 * name is random, so that it is no user's.
 */
final class Draft implements Closeable {
  private static final Pattern NAME = Pattern.compile("\\.provisor-\\p{XDigit}{16}\\.part");

  private final Path target;
  private final Path path;

  Draft(Path target) throws IOException {
    this(target, target);
  }

  /** A draft beside another file, so that a killed run leaves none in a subfolder. */
  Draft(Path target, Path beside) throws IOException {
    this.target = target;
    String random = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    path = Files.createFile(beside.resolveSibling(".provisor-" + random + ".part"));
  }

  /** Whether it is a draft that a killed run left. */
  static boolean isLeftOver(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** Gives a file a content of its own, so that writing to it changes none of its hard links. */
  static void detach(Path file, Path beside) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (int) Files.getAttribute(file, "unix:nlink") > 1) {
      try (Draft draft = new Draft(file, beside)) {
        Files.copy(file, draft.path, StandardCopyOption.REPLACE_EXISTING);
        draft.publish();
      }
    }
  }

  Path path() {
    return path;
  }

  /** Fills it with frames, and waits until they are on the disk itself. */
  long write(List<byte[]> frames) throws IOException {
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      long size = 0;
      for (byte[] frame : frames) {
        size = Frames.write(file, size, frame);
      }
      file.force(false);
      return size;
    }
  }

  void publish() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}

package dev.provisor.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the files in which runs keep their state from a user's files of the same names. */
final class StateFiles {
  static final List<String> CHECKPOINT = List.of(Snapshot.LATEST, Snapshot.PREVIOUS, Journal.NAME);
  static final List<String> ALL =
      Stream.concat(CHECKPOINT.stream(), Stream.of(Manifest.NAME)).toList();

  /** How the first frame of each starts. */
  private static final Pattern SIGNATURE =
      Pattern.compile("(?s)\\x00.{7}provisor (checkpoint|files) format.*");

  private static final int HEAD_BYTES = 40;

  private StateFiles() {}

  /**
   * A file that lost its signature is taken as damaged only beside a sound one, and if it is empty
   * or starts with two zeros, as a frame does and no text does.
   */
  static boolean isOursOrAbsent(Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isSigned(file)) {
      return true;
    } else if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    String head = head(file);
    for (String sibling : ALL) {
      if ((head.startsWith("\0\0") || "\0".startsWith(head))
          && isSigned(file.resolveSibling(sibling))) {
        return true;
      }
    }
    return false;
  }

  /** For a file that may have appeared since the run began. */
  static void requireOursOrAbsent(Path file) throws IOException {
    if (!isOursOrAbsent(file)) {
      throw new FileAlreadyExistsException(file.toString());
    }
  }

  private static boolean isSigned(Path file) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && SIGNATURE.matcher(head(file)).matches();
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
  }
}

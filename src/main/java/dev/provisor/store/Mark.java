package dev.provisor.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The first bytes of a file: how many, and their CRC-32C. */
record Mark(long bytes, long checksum) {
  static final Mark START = new Mark(0, 0);

  static Mark of(Path file) throws IOException {
    long size = Files.size(file);
    return new Mark(size, checksum(file, size).getValue());
  }

  /** The end of the first lines of a file, or of all that it has. */
  static Mark afterLines(Path file, long lines) throws IOException {
    long bytes = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (long left = lines; left > 0; bytes++) {
        int next = in.read();
        if (next < 0) {
          break;
        } else if (next == '\n') {
          left--;
        }
      }
    }
    return new Mark(bytes, checksum(file, bytes).getValue());
  }

  /** Of the first bytes of a file, or of all that it has. */
  static CRC32C checksum(Path file, long bytes) throws IOException {
    CRC32C checksum = new CRC32C();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (long left = bytes; left > 0; left -= buffer.length) {
        checksum.update(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(buffer.length, left)));
      }
    }
    return checksum;
  }

  /** Whether the file still starts with these bytes. */
  boolean starts(Path file) throws IOException {
    return Files.size(file) >= bytes && checksum(file, bytes).getValue() == checksum;
  }

  /** Whether the file holds these bytes and no more. */
  boolean isAllOf(Path file) throws IOException {
    return Files.size(file) == bytes && starts(file);
  }
}

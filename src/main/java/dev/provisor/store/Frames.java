package dev.provisor.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/** Checkpoint files are runs of frames: a length, a CRC-32C, then that many bytes. */
final class Frames {
  static final int OVERHEAD = 2 * Integer.BYTES;

  private Frames() {}

  /** Writes a frame, and gives the position after it. */
  static long write(FileChannel file, long position, byte[] bytes) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(OVERHEAD + bytes.length);
    frame.putInt(bytes.length).putInt(checksum(bytes)).put(bytes).flip();
    while (frame.hasRemaining()) {
      file.write(frame, position + frame.position());
    }
    return position + frame.limit();
  }

  /** Empty where the frame is missing, cut short or altered. */
  static Optional<byte[]> read(FileChannel file, long position) throws IOException {
    long room = file.size() - position - OVERHEAD;
    if (room < 0) {
      return Optional.empty();
    }
    ByteBuffer head = fill(file, position, OVERHEAD);
    int length = head.getInt(0);
    if (length <= 0 || length > room) {
      return Optional.empty();
    }
    byte[] bytes = fill(file, position + OVERHEAD, length).array();
    return checksum(bytes) == head.getInt(Integer.BYTES) ? Optional.of(bytes) : Optional.empty();
  }

  /** The frames of a small file, up to the first that is damaged. None if it is missing. */
  static List<byte[]> readAll(Path path) throws IOException {
    return first(path, Integer.MAX_VALUE);
  }

  static List<byte[]> first(Path path, int count) throws IOException {
    List<byte[]> frames = new ArrayList<>();
    if (Files.isRegularFile(path)) {
      try (FileChannel file = FileChannel.open(path)) {
        for (long at = 0; frames.size() < count; ) {
          Optional<byte[]> frame = read(file, at);
          if (frame.isEmpty()) {
            break;
          }
          frames.add(frame.get());
          at += OVERHEAD + frame.get().length;
        }
      }
    }
    return frames;
  }

  private static ByteBuffer fill(FileChannel file, long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, position + buffer.position()) < 0) {
        throw new IOException("the file shrank while it was read");
      }
    }
    return buffer;
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}

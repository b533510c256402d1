package dev.provisor.store;

import dev.provisor.codec.Codec;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finished work, in a file that only grows, so that saving costs the same after ten points as after
 * ten thousand. Only the position of each entry stays in memory.
 */
final class Journal implements Closeable {
  /** A key is a SHA-256 in hexadecimal. */
  private static final int KEY_BYTES = 64;

  private final FileChannel file;
  private final Map<String, List<Long>> positions = new HashMap<>();
  private long size;

  /** Keeps the entries up to the first that is damaged or was cut short by a kill. */
  Journal(Path path, Owner owner) throws IOException {
    file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (Frames.read(file, 0).isEmpty()) {
        Frames.write(file.truncate(0), 0, owner.bytes());
      }
      size = Frames.OVERHEAD + owner.bytes().length;
      for (Optional<byte[]> frame = Frames.read(file, size);
          frame.isPresent();
          frame = Frames.read(file, size)) {
        index(new String(frame.get(), 0, KEY_BYTES, StandardCharsets.US_ASCII));
        size += Frames.OVERHEAD + frame.get().length;
      }
      file.truncate(size);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  synchronized long size() {
    return size;
  }

  synchronized void add(String key, byte[] value) throws IOException {
    byte[] entry = Arrays.copyOf(key.getBytes(StandardCharsets.US_ASCII), KEY_BYTES + value.length);
    System.arraycopy(value, 0, entry, KEY_BYTES, value.length);
    long end = Frames.write(file, size, entry);
    index(key);
    size = end;
  }

  synchronized <T> List<T> find(String key, Class<T> type) throws IOException {
    List<T> found = new ArrayList<>();
    for (long position : positions.getOrDefault(key, List.of())) {
      byte[] entry = Frames.read(file, position).orElseThrow(() -> new IOException("it changed"));
      found.add(Codec.decode(Arrays.copyOfRange(entry, KEY_BYTES, entry.length), type));
    }
    return found;
  }

  /** Waits until the entries are on the disk itself. */
  void force() throws IOException {
    file.force(false);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void index(String key) {
    positions.computeIfAbsent(key, first -> new ArrayList<>(1)).add(size);
  }
}

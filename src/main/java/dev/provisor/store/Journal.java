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
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finished work, in a file that only grows, so that saving costs the same after ten points as after
 * ten thousand. Only the position of each entry stays in memory. The first entry makes the file.
 */
final class Journal implements Closeable {
  static final String NAME = "checkpoint.journal";

  /** A key is as long as a SHA-256 in hexadecimal. */
  private static final int KEY_BYTES = 64;

  private final Path path;
  private final byte[] header;
  private final Map<String, List<Long>> positions = new HashMap<>();
  private volatile @Nullable FileChannel file;
  private boolean closed;
  private long size;

  /** Keeps the entries up to the first that is damaged or was cut short by a kill. */
  Journal(Path path, byte[] header) throws IOException {
    this.path = path;
    this.header = header;
    for (byte[] first : Frames.first(path, 1)) {
      try (FileChannel old = FileChannel.open(path)) {
        size = (long) Frames.OVERHEAD + first.length;
        for (Optional<byte[]> frame = Frames.read(old, size);
            frame.isPresent();
            frame = Frames.read(old, size)) {
          index(new String(frame.get(), 0, KEY_BYTES, StandardCharsets.US_ASCII));
          size += Frames.OVERHEAD + frame.get().length;
        }
      }
    }
  }

  /** The digest of a value, with a first letter that says what kind of entry it names. */
  static <T> String key(char kind, T value, Class<T> type) {
    return kind + Codec.digest(value, type).substring(1);
  }

  synchronized long size() {
    return size;
  }

  synchronized void add(String key, byte[] value) throws IOException {
    byte[] entry = Arrays.copyOf(key.getBytes(StandardCharsets.US_ASCII), KEY_BYTES + value.length);
    System.arraycopy(value, 0, entry, KEY_BYTES, value.length);
    FileChannel opened = open();
    long end = Frames.write(opened, size, entry);
    index(key);
    size = end;
  }

  synchronized List<byte[]> find(String key) throws IOException {
    List<byte[]> found = new ArrayList<>();
    for (long position : positions.getOrDefault(key, List.of())) {
      found.add(value(position));
    }
    return found;
  }

  synchronized boolean hasKey(Predicate<String> wanted) {
    return positions.keySet().stream().anyMatch(wanted);
  }

  /** Visits the entries with such keys, in the order in which they were added. */
  synchronized void forEach(Predicate<String> wanted, BiConsumer<String, byte[]> visitor)
      throws IOException {
    Map<Long, String> keys = new TreeMap<>();
    positions.keySet().stream()
        .filter(wanted)
        .forEach(key -> positions.getOrDefault(key, List.of()).forEach(at -> keys.put(at, key)));
    for (Map.Entry<Long, String> entry : keys.entrySet()) {
      visitor.accept(entry.getValue(), value(entry.getKey()));
    }
  }

  /** Waits until the entries are on the disk itself. */
  void force() throws IOException {
    FileChannel opened = file;
    if (opened != null) {
      opened.force(false);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    FileChannel opened = file;
    if (opened != null) {
      opened.close();
    }
  }

  private byte[] value(long position) throws IOException {
    try (FileChannel in = FileChannel.open(path)) {
      byte[] entry =
          Frames.read(in, position).orElseThrow(() -> new IOException(path + " has changed"));
      return Arrays.copyOfRange(entry, KEY_BYTES, entry.length);
    }
  }

  private FileChannel open() throws IOException {
    if (closed) {
      throw new IOException("the run has ended");
    }
    FileChannel opened = file;
    if (opened == null) {
      StateFiles.requireOursOrAbsent(path);
      if (size == 0) {
        // Through a draft, so that the file never exists without its signature.
        try (Draft draft = new Draft(path)) {
          long written = draft.write(List.of(header));
          draft.publish();
          size = written;
        }
      }
      Draft.detach(path, path);
      opened = FileChannel.open(path, StandardOpenOption.WRITE);
      file = opened;
      opened.truncate(size);
    }
    return opened;
  }

  private void index(String key) {
    positions.computeIfAbsent(key, first -> new ArrayList<>(1)).add(size);
  }
}

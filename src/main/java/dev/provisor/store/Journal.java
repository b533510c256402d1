package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.keys.BadInput;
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
import org.jspecify.annotations.Nullable;

/**
 * Finished work, in a file that only grows, so that saving costs the same after ten points as after
 * ten thousand. Only the position of each entry stays in memory. The first entry makes the file.
 */
final class Journal implements Closeable {
  /** A key is a SHA-256 in hexadecimal. */
  private static final int KEY_BYTES = 64;

  private final Path path;
  private final Owner owner;
  private final Map<String, List<Long>> positions = new HashMap<>();
  private volatile @Nullable FileChannel file;
  private boolean closed;
  private long size;

  /** Keeps the entries up to the first that is damaged or was cut short by a kill. */
  Journal(Path path, Owner owner) throws IOException {
    this.path = path;
    this.owner = owner;
    if (Owner.of(path).isPresent()) {
      try (FileChannel old = FileChannel.open(path)) {
        size = (long) Frames.OVERHEAD + owner.bytes().length;
        for (Optional<byte[]> frame = Frames.read(old, size);
            frame.isPresent();
            frame = Frames.read(old, size)) {
          index(new String(frame.get(), 0, KEY_BYTES, StandardCharsets.US_ASCII));
          size += Frames.OVERHEAD + frame.get().length;
        }
      }
    }
  }

  synchronized long size() {
    return size;
  }

  synchronized void add(String key, byte[] value) throws IOException {
    byte[] entry = Arrays.copyOf(key.getBytes(StandardCharsets.US_ASCII), KEY_BYTES + value.length);
    System.arraycopy(value, 0, entry, KEY_BYTES, value.length);
    if (size == 0) {
      size = Frames.write(open(), 0, owner.bytes());
    }
    long end = Frames.write(open(), size, entry);
    index(key);
    size = end;
  }

  synchronized <T> List<T> find(String key, Class<T> type) throws IOException {
    List<T> found = new ArrayList<>();
    for (long position : positions.getOrDefault(key, List.of())) {
      byte[] entry =
          Frames.read(open(), position).orElseThrow(() -> new IOException(path + " has changed"));
      try {
        found.add(Codec.decode(Arrays.copyOfRange(entry, KEY_BYTES, entry.length), type));
      } catch (IOException otherLayout) {
        throw new BadInput(path.toString(), "is from another release: start over with --fresh");
      }
    }
    return found;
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

  private FileChannel open() throws IOException {
    if (closed) {
      throw new IOException("the run has ended");
    }
    FileChannel opened = file;
    if (opened == null) {
      opened =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      file = opened;
      opened.truncate(size);
    }
    return opened;
  }

  private void index(String key) {
    positions.computeIfAbsent(key, first -> new ArrayList<>(1)).add(size);
  }
}

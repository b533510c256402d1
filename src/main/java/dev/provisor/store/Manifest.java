package dev.provisor.store;

import dev.provisor.codec.Codec;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The results that runs wrote in a folder, each with its size and checksum. A change is recorded
 * before it is made and again after, so whenever a kill comes, the file is in a recorded state.
 */
final class Manifest implements Closeable {
  static final String NAME = "provisor.files";
  private static final byte[] HEADER = "provisor files format 1".getBytes(StandardCharsets.UTF_8);

  /** A name read from a file is data: it must not lead out of the folder. */
  static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

  private static final Pattern PLAIN_PATH =
      Pattern.compile(PLAIN_NAME + "(?:/" + PLAIN_NAME + "){0,8}");

  private final Path folder;
  private final Map<String, Change> files = new TreeMap<>();
  private @Nullable FileChannel log;
  private long size;
  private boolean closed;

  /**
   * The last thing that was done to a file, or was about to be.
   *
   * @param appending whether the file may have stopped between the two states
   */
  record Change(String name, Mark before, Mark after, boolean appending) {
    static Change done(String name, Mark state) {
      return new Change(name, state, state, false);
    }

    boolean explains(Path file) throws IOException {
      return after.isAllOf(file)
          || (appending
              ? Files.size(file) < after.bytes() && before.starts(file)
              : !before.equals(after) && before.isAllOf(file));
    }
  }

  /** Reads it, and writes nothing until a change is recorded. */
  Manifest(Path folder) throws IOException {
    this.folder = folder;
    List<byte[]> frames = Frames.readAll(folder.resolve(NAME));
    for (byte[] frame : frames.stream().skip(1).toList()) {
      Change change = Codec.decode(frame, Change.class);
      if (PLAIN_PATH.matcher(change.name).matches()) {
        files.put(change.name, change);
      }
    }
  }

  synchronized Set<String> names() {
    return new TreeSet<>(files.keySet());
  }

  /** Whether the file of that name is as a run left it. A link never is. */
  boolean vouchesFor(String name) throws IOException {
    Change change;
    synchronized (this) {
      change = files.get(name);
    }
    Path file = folder.resolve(name);
    return change != null
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && change.explains(file);
  }

  synchronized void record(Change change) throws IOException {
    if (closed) {
      throw new IOException("the run has ended");
    }
    FileChannel opened = log;
    if (opened == null) {
      size = rewrite();
      opened = FileChannel.open(folder.resolve(NAME), StandardOpenOption.WRITE);
      log = opened;
    }
    size = Frames.write(opened, size, Codec.encode(change, Change.class));
    files.put(change.name, change);
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    FileChannel opened = log;
    if (opened != null) {
      opened.close();
      rewrite();
    }
  }

  /** Keeps the last change of each file that is still there. */
  private long rewrite() throws IOException {
    files.keySet().removeIf(name -> !Files.exists(folder.resolve(name)));
    List<byte[]> frames = new ArrayList<>(List.of(HEADER));
    files.values().forEach(change -> frames.add(Codec.encode(change, Change.class)));
    Path file = folder.resolve(NAME);
    StateFiles.requireOursOrAbsent(file);
    try (Draft draft = new Draft(file)) {
      long bytes = draft.write(frames);
      draft.publish();
      return bytes;
    }
  }
}

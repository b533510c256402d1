package dev.provisor.store;

import dev.provisor.report.ReportFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the first failure of a stream. The libraries that write the report and the workbook
 * wrap it, or fail again in their own way as they close, and the user needs the disk's own cause.
 */
final class WatchedStream extends OutputStream {
  private final OutputStream out;
  private @Nullable IOException failure;

  private WatchedStream(OutputStream out) {
    this.out = out;
  }

  /** Writes the content and closes the stream. */
  static void write(ReportFile.Content content, OutputStream file) throws IOException {
    WatchedStream watched = new WatchedStream(file);
    try (file;
        OutputStream buffered = new BufferedOutputStream(watched, 1 << 16)) {
      content.writeTo(buffered);
    } catch (IOException | RuntimeException e) {
      if (watched.failure == null) {
        throw e;
      }
    }
    if (watched.failure != null) {
      throw watched.failure;
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      failure = Objects.requireNonNullElse(failure, e);
      throw e;
    }
  }
}

package dev.provisor.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Drops what is written once the reader of a pipe has left, as {@code head} does. */
final class PipedOutput extends FilterOutputStream {
  private boolean readerLeft;

  PipedOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      if (!readerLeft) {
        out.write(bytes, from, length);
      }
    } catch (IOException e) {
      // Java gives the system's words and no code. The French ones have "pipe" too.
      readerLeft = String.valueOf(e.getMessage()).contains("pipe");
      if (!readerLeft) {
        throw e;
      }
    }
  }
}

package dev.provisor.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/** A result that grows in its place. The manifest hears of each piece before the file does. */
final class GrowingFile extends OutputStream {
  private final String name;
  private final Manifest manifest;
  private final FileChannel file;
  private final CRC32C checksum;
  private Mark mark;

  /** Goes on from the end of a file that the manifest vouches for. */
  GrowingFile(Path folder, String name, Manifest manifest) throws IOException {
    this.manifest = manifest;
    this.name = name;
    Path path = folder.resolve(name);
    long size = Files.size(path);
    checksum = Mark.checksum(path, size);
    mark = new Mark(size, checksum.getValue());
    file = FileChannel.open(path, StandardOpenOption.APPEND);
  }

  /** In pieces large enough for their records to cost nothing. */
  OutputStream buffered() {
    return new BufferedOutputStream(this, 1 << 16);
  }

  synchronized Mark mark() {
    return mark;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int from, int length) throws IOException {
    if (file.size() != mark.bytes()) {
      throw new IOException(name + " was left incomplete, or changed while the run wrote it");
    }
    checksum.update(bytes, from, length);
    Mark next = new Mark(mark.bytes() + length, checksum.getValue());
    try {
      manifest.record(new Manifest.Change(name, mark, next, true));
      ByteBuffer piece = ByteBuffer.wrap(bytes, from, length);
      while (piece.hasRemaining()) {
        file.write(piece);
      }
      manifest.record(Manifest.Change.done(name, next));
    } catch (IOException e) {
      // The checksum is now ahead of the file, which must take no more.
      file.close();
      throw e;
    }
    mark = next;
  }

  /** Waits until the bytes are on the disk itself. */
  synchronized void force() throws IOException {
    if (file.isOpen()) {
      file.force(false);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }
}

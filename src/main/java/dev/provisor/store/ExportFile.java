package dev.provisor.store;

import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Export;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/** The CSV file to which a job streams its rows. A resumed job cuts it back to its checkpoint. */
final class ExportFile implements Closeable {
  /** The first bytes of a file, and their checksum. */
  record Mark(long bytes, long checksum) {
    static final Mark START = new Mark(0, 0);
  }

  private final FileChannel file;
  private final CsvFile csv;
  private final CRC32C checksum = new CRC32C();
  private long bytes;

  ExportFile(Path path, Export export, CsvStyle style, Mark from) throws IOException {
    file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      bytes = digest(file.truncate(from.bytes), 0, from.bytes, checksum);
      List<Column> columns = export.columns().stream().map(n -> Column.plain(n, n)).toList();
      csv = CsvFile.reopen(path, columns, style);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Whether the file still starts as it did when the mark was made. */
  static boolean holds(Path path, Mark mark) throws IOException {
    if (!Files.isRegularFile(path) || Files.size(path) < mark.bytes) {
      return mark.bytes == 0;
    }
    try (FileChannel file = FileChannel.open(path)) {
      CRC32C checksum = new CRC32C();
      digest(file, 0, mark.bytes, checksum);
      return checksum.getValue() == mark.checksum;
    }
  }

  Mark append(List<double[]> rows) throws IOException {
    csv.append(
        rows.stream()
            .map(row -> Arrays.stream(row).<Cell>mapToObj(Cell.Exact::new).toList())
            .toList());
    bytes = digest(file, bytes, file.size(), checksum);
    return new Mark(bytes, checksum.getValue());
  }

  /** Waits until the rows are on the disk itself. */
  synchronized void force() throws IOException {
    if (file.isOpen()) {
      file.force(false);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      csv.close();
      force();
    }
  }

  private static long digest(FileChannel file, long from, long to, CRC32C checksum)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    for (long at = from; at < to; at += buffer.limit()) {
      if (file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), to - at)), at) < 0) {
        throw new IOException("the file shrank while it was read");
      }
      checksum.update(buffer.flip());
    }
    return to;
  }
}

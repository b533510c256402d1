package dev.provisor.store;

import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Export;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The CSV file to which a job streams its rows. A resumed job cuts it back to its checkpoint. */
final class ExportFile implements Closeable {
  private final GrowingFile file;
  private final CsvFile csv;

  /** Where a job's rows go. */
  record Place(Path path, Export export, CsvStyle style) {
    /** Whether the file has this job's header, and still starts as it did at the mark. */
    boolean holds(Mark mark) throws IOException {
      ByteArrayOutputStream header = new ByteArrayOutputStream();
      new CsvFile(header, columns(), style).close();
      if (!Files.isRegularFile(path) || !mark.starts(path)) {
        return false;
      }
      try (InputStream in = Files.newInputStream(path)) {
        return Arrays.equals(in.readNBytes(header.size()), header.toByteArray());
      }
    }

    private List<Column> columns() {
      return export.columns().stream().map(name -> Column.plain(name, name)).toList();
    }
  }

  ExportFile(Place place, Mark from, ResultFiles results) throws IOException {
    file = results.grow(String.valueOf(place.path.getFileName()), from);
    csv =
        from.bytes() == 0
            ? new CsvFile(file.buffered(), place.columns(), place.style)
            : CsvFile.afterHeader(file.buffered(), place.columns(), place.style);
  }

  Mark append(List<double[]> rows) throws IOException {
    csv.append(
        rows.stream()
            .map(row -> Arrays.stream(row).<Cell>mapToObj(Cell.Exact::new).toList())
            .toList());
    return file.mark();
  }

  void force() throws IOException {
    file.force();
  }

  @Override
  public void close() throws IOException {
    try (csv) {
      force();
    }
  }
}

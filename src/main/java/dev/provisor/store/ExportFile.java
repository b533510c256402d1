package dev.provisor.store;

import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The CSV file to which a job streams its rows. */
final class ExportFile implements ExportWriter {
  private final GrowingFile file;
  private final CsvFile csv;

  record Place(Path folder, String name, List<String> header, CsvStyle style)
      implements ExportWriter.Place {
    /** Whether the file has this job's header, and still starts as it did at the mark. */
    @Override
    public boolean holds(Mark mark) throws IOException {
      Path path = folder.resolve(name);
      ByteArrayOutputStream start = new ByteArrayOutputStream();
      new CsvFile(start, columns(header), style).close();
      if (!Files.isRegularFile(path) || !mark.starts(path)) {
        return false;
      }
      try (InputStream in = Files.newInputStream(path)) {
        return Arrays.equals(in.readNBytes(start.size()), start.toByteArray());
      }
    }

    @Override
    public ExportWriter open(Mark from, ResultFiles results) throws IOException {
      GrowingFile file = results.grow(name, from);
      return new ExportFile(
          file,
          from.bytes() == 0
              ? new CsvFile(file.buffered(), columns(header), style)
              : CsvFile.afterHeader(file.buffered(), columns(header), style));
    }
  }

  ExportFile(GrowingFile file, CsvFile csv) {
    this.file = file;
    this.csv = csv;
  }

  static List<Column> columns(List<String> names) {
    return names.stream().map(name -> Column.plain(name, name)).toList();
  }

  @Override
  public Mark append(List<double[]> rows) throws IOException {
    csv.append(
        rows.stream()
            .map(row -> Arrays.stream(row).<Cell>mapToObj(Cell.Exact::new).toList())
            .toList());
    return file.mark();
  }

  @Override
  public void force() throws IOException {
    file.force();
  }

  @Override
  public void close() throws IOException {
    try (csv) {
      force();
    }
  }
}

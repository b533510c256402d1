package dev.provisor.store;

import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.result.Columns;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The CSV files of a sweep that is still running. The result replaces them, with the points in
 * order.
 */
final class GrowingTables implements Closeable {
  private final ResultFiles results;
  private final CsvStyle style;
  private final Map<String, Open> files = new HashMap<>();
  private boolean closed;

  private record Open(CsvFile csv, List<Column> columns) {}

  GrowingTables(ResultFiles results, CsvStyle style) {
    this.results = results;
    this.style = style;
  }

  /** Does nothing once closed: an interrupted sweep leaves points running behind it. */
  synchronized void append(List<Table> tables) throws IOException {
    if (closed) {
      return;
    }
    for (Table table : tables) {
      Open file = files.get(table.name());
      if (file == null) {
        OutputStream out = results.grow(table.name() + ".csv", Mark.START).buffered();
        file = new Open(new CsvFile(out, table.columns(), style), table.columns());
        files.put(table.name(), file);
      }
      file.csv.append(Columns.aligned(file.columns, table.columns(), table.rows()));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (Open file : files.values()) {
      file.csv.close();
    }
    files.clear();
  }
}

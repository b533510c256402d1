package dev.provisor.report;

import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file that grows by rows. The first rows settle the header: a column that holds an estimate
 * among them is followed by its standard error and its interval.
 */
public final class CsvFile implements Closeable {
  private final Writer out;
  private final List<Column> columns;
  private final CsvStyle style;
  private @Nullable FlatColumns layout;

  public CsvFile(OutputStream out, List<Column> columns, CsvStyle style) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.columns = List.copyOf(columns);
    this.style = style;
  }

  /** Goes on with a file that has its header, and no estimate in any column. */
  public static CsvFile afterHeader(OutputStream out, List<Column> columns, CsvStyle style) {
    CsvFile csv = new CsvFile(out, columns, style);
    csv.layout = FlatColumns.of(columns, List.of());
    return csv;
  }

  /** Adds rows. They are in the file when this returns, so its size marks the end of a row. */
  public void append(List<List<Cell>> rows) throws IOException {
    for (List<Cell> row : rows) {
      List<Cell> cells = start(rows).flatten(row);
      for (int i = 0; i < cells.size(); i++) {
        if (i > 0) {
          out.write(style.separator);
        }
        if (cells.get(i) instanceof Cell.Exact exact) {
          out.write(style.number(exact.value()));
        } else if (cells.get(i) instanceof Cell.Text text) {
          out.write(CsvStyle.text(text.text()));
        }
      }
      out.write(style.lineEnd);
    }
    out.flush();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      start(List.of());
    }
  }

  private FlatColumns start(List<List<Cell>> rows) throws IOException {
    if (layout == null) {
      layout = FlatColumns.of(columns, rows);
      out.write(header(layout, style) + style.lineEnd);
    }
    return layout;
  }

  private static String header(FlatColumns layout, CsvStyle style) {
    return layout.columns().stream()
        .map(column -> CsvStyle.heading(column.name()))
        .collect(Collectors.joining(String.valueOf(style.separator), style.fileStart, ""));
  }
}

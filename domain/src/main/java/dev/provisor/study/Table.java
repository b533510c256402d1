package dev.provisor.study;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.stats.Estimate;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A named table of results. Terminal, JSON, CSV, Excel and HTML are all views of it.
 *
 * @param name the field in result.json, and the name of the CSV file and of the sheet
 */
public record Table(
    String name, Message titleMessage, List<Column> columns, List<List<Cell>> rows) {
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Cell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("a row of table " + name + " does not fit its columns");
      }
    }
  }

  public Table(String name, String title, List<Column> columns, List<List<Cell>> rows) {
    this(name, verbatim(title), columns, rows);
  }

  public static Builder of(String name, Message title, Column... columns) {
    return of(name, title, List.of(columns));
  }

  public static Builder of(String name, Message title, List<Column> columns) {
    return new Builder(new Table(name, title, columns, List.of()));
  }

  public static Builder of(String name, String title, Column... columns) {
    return of(name, title, List.of(columns));
  }

  public static Builder of(String name, String title, List<Column> columns) {
    return new Builder(new Table(name, title, columns, List.of()));
  }

  /** The title, in English. */
  public String title() {
    return titleMessage.english();
  }

  public int indexOf(String column) {
    List<String> names = columns.stream().map(Column::name).toList();
    if (!names.contains(column)) {
      throw new IllegalArgumentException("table " + name + " has " + names + ", not " + column);
    }
    return names.indexOf(column);
  }

  public Cell cell(int row, String column) {
    return rows.get(row).get(indexOf(column));
  }

  /** The figure in a cell; an exact number comes with no error. */
  public Estimate estimate(int row, String column) {
    return cell(row, column)
        .figure()
        .orElseThrow(
            () -> new IllegalArgumentException(column + " holds no number in table " + name));
  }

  public double number(int row, String column) {
    return estimate(row, column).value();
  }

  /** The rows that hold this value in this column. */
  public Table where(String column, Object value) {
    int index = indexOf(column);
    Cell wanted = Cell.of(value);
    return new Table(
        name,
        titleMessage,
        columns,
        rows.stream().filter(row -> row.get(index).equals(wanted)).toList());
  }

  /** The first rows, or all if there are fewer. */
  public Table first(int count) {
    return new Table(name, titleMessage, columns, rows.subList(0, Math.min(count, rows.size())));
  }

  /** Gathers rows. */
  public static final class Builder {
    private final Table head;
    private final List<List<Cell>> rows = new ArrayList<>();

    private Builder(Table head) {
      this.head = head;
    }

    /** One value a column, each of a type that {@link Cell#of} takes. */
    public Builder row(Object... values) {
      rows.add(Arrays.stream(values).map(Cell::of).toList());
      return this;
    }

    /** The same, from runs of values that follow one another. */
    public Builder rowOf(List<?>... parts) {
      return row(Arrays.stream(parts).flatMap(List::stream).toArray());
    }

    public Table build() {
      return new Table(head.name, head.titleMessage, head.columns, rows);
    }
  }
}

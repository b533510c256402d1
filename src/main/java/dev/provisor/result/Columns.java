package dev.provisor.result;

import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import java.util.List;

/** Moves rows between tables whose columns differ. */
public final class Columns {
  private Columns() {}

  /** The rows under other columns, matched by name. A column that they lack is empty. */
  public static List<List<Cell>> aligned(
      List<Column> wanted, List<Column> own, List<List<Cell>> rows) {
    if (wanted.equals(own)) {
      return rows;
    }
    List<String> names = own.stream().map(Column::name).toList();
    List<Integer> sources = wanted.stream().map(column -> names.indexOf(column.name())).toList();
    return rows.stream()
        .map(row -> sources.stream().map(i -> i < 0 ? Cell.EMPTY : row.get(i)).toList())
        .toList();
  }
}

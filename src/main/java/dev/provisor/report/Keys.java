package dev.provisor.report;

import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the columns that name a table's rows, as the horizon and the line do. */
final class Keys {
  private Keys() {}

  /**
   * How many of the first columns it takes to tell the rows apart. Estimates and amounts are never
   * among them, and one column at least is left.
   */
  static int count(Table table) {
    int count = 0;
    while (count < table.columns().size() - 1
        && canName(table, count)
        && (isText(table, count) || !tellApart(table, count))) {
      count++;
    }
    return count;
  }

  static List<Cell> cells(Table table, int column) {
    return table.rows().stream().map(row -> row.get(column)).toList();
  }

  static boolean isText(Table table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column) instanceof Cell.Text);
  }

  static boolean isEstimated(Table table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column) instanceof Cell.Estimated);
  }

  private static boolean canName(Table table, int column) {
    return table.columns().get(column).unit() != Column.Unit.AMOUNT && !isEstimated(table, column);
  }

  private static boolean tellApart(Table table, int count) {
    Set<List<Cell>> seen = new HashSet<>();
    return table.rows().stream().allMatch(row -> seen.add(row.subList(0, count)));
  }
}

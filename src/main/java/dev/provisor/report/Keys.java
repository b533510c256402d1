package dev.provisor.report;

import dev.provisor.config.Kind;
import dev.provisor.keys.Names;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells the columns that name a table's rows, as the horizon does, from those that answer. */
final class Keys {
  private Keys() {}

  /**
   * How many of the first columns it takes to tell the rows apart. Estimates and amounts are never
   * among them, and one column at least is left.
   *
   * @param known how many are keys in any case: the swept ones
   */
  static int count(Table table, int known) {
    int count = known;
    while (count < table.columns().size() - 1
        && canName(table, count)
        && (isText(table, count) || isOrdinal(table, count) || !tellApart(table, count))) {
      count++;
    }
    return count;
  }

  /**
   * The columns of estimates after the keys; with none, those of numbers. One that has the name of
   * the study's kind comes first.
   */
  static List<String> headlines(Table table, int keys, Kind kind) {

    List<Integer> numbers =
        IntStream.range(keys, table.columns().size())
            .filter(i -> !isText(table, i))
            .boxed()
            .toList();
    List<Integer> estimates = numbers.stream().filter(i -> isEstimated(table, i)).toList();
    return (estimates.isEmpty() ? numbers : estimates)
        .stream()
            .map(i -> table.columns().get(i).name())
            .sorted(Comparator.comparing(name -> !isNamedAfter(name, kind)))
            .toList();
  }

  static boolean isNamedAfter(String column, Kind kind) {
    return column.equalsIgnoreCase(Names.of(kind).replace("-", ""));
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

  /** A lone horizon tells nothing apart, yet it names its row. */
  private static boolean isOrdinal(Table table, int column) {
    return table.columns().get(column).unit() == Column.Unit.PLAIN
        && column + 1 < table.columns().size()
        && isEstimated(table, column + 1);
  }

  private static boolean canName(Table table, int column) {
    return table.columns().get(column).unit() != Column.Unit.AMOUNT && !isEstimated(table, column);
  }

  private static boolean tellApart(Table table, int count) {
    Set<List<Cell>> seen = new HashSet<>();
    return table.rows().stream().allMatch(row -> seen.add(row.subList(0, count)));
  }
}

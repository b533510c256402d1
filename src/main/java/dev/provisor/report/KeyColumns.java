package dev.provisor.report;

import dev.provisor.study.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tells the columns that name a table's rows, as the horizon does, from those that answer. */
final class KeyColumns {
  private KeyColumns() {}

  /**
   * As many of the first columns as it takes to tell the rows apart. Estimates and amounts are
   * never among them, and one column at least is left.
   *
   * @param known how many are keys in any case: the swept ones
   */
  static List<String> of(Rows rows, int known) {
    List<String> names = rows.names();
    int count = known;
    while (count < names.size() - 1 && isKey(rows, count)) {
      count++;
    }
    return names.subList(0, count);
  }

  /**
   * The columns of estimates after the keys; with none, those of numbers. One that has the name of
   * the study's kind comes first.
   */
  static List<String> headlines(Rows rows, List<String> keys, String kind) {
    List<String> numbers =
        rows.names().stream().skip(keys.size()).filter(name -> !rows.isText(name)).toList();
    List<String> estimates = numbers.stream().filter(rows::isEstimated).toList();
    List<String> headlines = new ArrayList<>(estimates.isEmpty() ? numbers : estimates);
    headlines.sort(Comparator.comparing(name -> !isNamedAfter(name, kind)));
    return headlines;
  }

  static boolean isNamedAfter(String column, String kind) {
    return column.equalsIgnoreCase(kind.replace("-", ""));
  }

  /** For a column that follows keys alone, and is not the last. */
  private static boolean isKey(Rows rows, int index) {
    String name = rows.names().get(index);
    Column.Unit unit = rows.column(name).unit();
    if (unit == Column.Unit.AMOUNT || unit == Column.Unit.MONEY || rows.isEstimated(name)) {
      return false;
    }
    // A lone horizon tells nothing apart, yet it names its row.
    boolean ordinal = unit == Column.Unit.PLAIN && rows.isEstimated(rows.names().get(index + 1));
    return rows.isText(name)
        || ordinal
        || rows.groups(rows.names().subList(0, index)).size() < rows.list().size();
  }
}

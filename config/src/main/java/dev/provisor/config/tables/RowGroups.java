package dev.provisor.config.tables;

import dev.provisor.config.tables.RowSums.Figures;
import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The records that share a text, such as a class or a country, which a summary row may add up. */
final class RowGroups {
  private final List<Row> rows;
  private final RowSums sums;
  private final Map<String, List<Integer>> byText = new HashMap<>();

  RowGroups(List<Row> rows, RowSums sums) {
    this.rows = rows;
    this.sums = sums;
  }

  /** Indexes the cells when first asked, since most tables never are. */
  private List<Integer> bearing(String name) {
    if (byText.isEmpty()) {
      Map<String, String> folded = new HashMap<>();
      for (int i : sums.records().toArray()) {
        rows.get(i).cells().stream()
            .map(SheetCell::text)
            .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
            .map(text -> folded.computeIfAbsent(text, Words::folded))
            .distinct()
            .forEach(text -> byText.computeIfAbsent(text, t -> new ArrayList<>()).add(i));
      }
      byText.putIfAbsent("", List.of());
    }
    return byText.getOrDefault(RowLabel.subject(name), List.of());
  }

  /** The other records that bear the name of a row, less its word for a total. */
  List<Integer> of(int row, String name) {
    return bearing(name).stream().filter(i -> i != row).toList();
  }

  /** Whether a row adds up the records that have its name in another column than its own. */
  boolean addUpTo(int row, String name, List<Figures> columns) {
    List<Integer> group = bearing(name);
    int first = group.isEmpty() ? row : group.get(group.get(0) == row ? group.size() - 1 : 0);
    if (columns.isEmpty() || place(first, name) == place(row, name)) {
      return false;
    }
    List<Integer> others = of(row, name);
    return columns.stream()
        .allMatch(
            column ->
                Math.abs(others.stream().mapToDouble(column::at).sum() - column.at(row))
                    <= column.rounding(others.size(), column.at(row)));
  }

  private int place(int row, String name) {
    Row cells = rows.get(row);
    return cells
        .filled()
        .filter(c -> cells.get(c).text().equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }
}

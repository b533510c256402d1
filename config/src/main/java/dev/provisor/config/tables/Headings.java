package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A header on one row or several. Each column has the labels that stand over it, from the top, such
 * as a ticker and then Close.
 */
final class Headings {
  /** R's quantmod writes a ticker and a field in one cell. */
  private static final Pattern TICKER_FIELD =
      Pattern.compile("(.+)\\.(Open|High|Low|Close|Volume|Adjusted)");

  private static final Pattern CODE_OR_DATE = Pattern.compile("[\\d/:. -]{8,}");

  private final List<Row> rows;
  private final List<List<String>> labels = new ArrayList<>();

  Headings(List<Row> rows) {
    this.rows = rows;
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    IntStream.range(0, width).forEach(column -> labels.add(new ArrayList<>()));
    for (int i = rows.size() - 1; i >= 0; i--) {
      addAbove(rows.get(i));
    }
  }

  /** The label of a group covers its merged cells, or else the named columns up to the next one. */
  private void addAbove(Row row) {
    SheetCell group = SheetCell.EMPTY;
    int end = 0;
    for (int column = 0; column < labels.size(); column++) {
      SheetCell cell = row.get(column).text().matches("[-–—]+") ? SheetCell.EMPTY : row.get(column);
      List<String> below = labels.get(column);
      if (!cell.isEmpty()) {
        group = cell;
        end = cell.span() > 1 ? column + cell.span() : cell.repeated() ? 0 : labels.size();
      }
      if (below.isEmpty() && group.span() == 1) {
        end = 0;
      }
      boolean covered = !cell.isEmpty() || (column < end && !below.isEmpty());
      if (covered && !below.contains(group.text())) {
        below.add(0, group.text());
      }
    }
  }

  /** Years do not count: they head the columns of many tables. */
  static boolean hasFigures(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.isNumber() && !Dates.isYear(cell.text()));
  }

  int width() {
    return labels.size();
  }

  List<String> labels(int column) {
    return column < labels.size() ? labels.get(column) : List.of();
  }

  /** The labels of a column as one text. One that states a unit comes last, where it is read. */
  String text(int column) {
    return String.join(
        " ",
        labels(column).stream()
            // Tall headers also hold codes and the date of the last update.
            .filter(label -> rows.size() < 3 || !CODE_OR_DATE.matcher(label).matches())
            .sorted(Comparator.comparing(label -> HeaderText.of(label).power() != 0))
            .toList());
  }

  /** As one row, numbered like the last. */
  Row joined(IntFunction<String> text) {
    int last = rows.get(rows.size() - 1).number();
    return new Row(
        last,
        IntStream.range(0, width()).mapToObj(text).map(SheetCell::of).toList(),
        last - rows.get(0).number() + 1);
  }

  /** All that a column may be called: each label, two of them in either order, or all. */
  List<String> names(int column) {
    List<String> names = new ArrayList<>(labels(column));
    for (String label : labels(column)) {
      Matcher parts = TICKER_FIELD.matcher(label);
      if (parts.matches()) {
        names.addAll(List.of(parts.group(1), parts.group(2)));
      }
      labels(column).stream()
          .filter(other -> !other.equals(label))
          .forEach(other -> names.add(label + " " + other));
    }
    if (labels(column).size() > 2) {
      names.add(text(column));
    }
    return names;
  }

  /** The columns of this name, or else the one with this letter. */
  List<Integer> find(String name) {
    // A row of figures that starts with the ticker C is no header.
    if (isLetter(name) && rows.size() == 1 && hasFigures(rows.get(0))) {
      return List.of(Sheet.column(name));
    }
    String wanted = Words.folded(name);
    List<Integer> named =
        IntStream.range(0, width())
            .filter(c -> names(c).stream().map(Words::folded).anyMatch(wanted::equals))
            .boxed()
            .toList();
    return named.isEmpty() && isLetter(name) ? List.of(Sheet.column(name)) : named;
  }

  static boolean isLetter(String name) {
    return name.matches("[A-Z]{1,2}|[A-B][A-Z]{2}");
  }

  /** How well a column fits a key, from 0 for the surest; negative if it does not. */
  int rank(int column, ColumnSpec spec) {
    return names(column).stream()
        .mapToInt(name -> spec.rank(HeaderText.of(name)))
        .filter(rank -> rank >= 0)
        .min()
        .orElse(-1);
  }
}

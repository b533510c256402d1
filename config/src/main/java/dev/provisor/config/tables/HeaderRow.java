package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import dev.provisor.keys.Require;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The row that names the columns of a table, and the key that each one holds. */
final class HeaderRow {
  private final Row row;
  private final List<HeaderText> titles;
  private final List<ColumnSpec> specs;
  private final Map<String, String> stated;
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  private HeaderRow(Row row, List<ColumnSpec> specs, Map<String, String> stated) {
    this.row = row;
    this.specs = specs;
    this.stated = stated;
    titles =
        row.cells().stream()
            .map(cell -> HeaderText.of(cell.isNumber() ? "" : cell.text()))
            .toList();
    stated.forEach((key, name) -> find(row, name).ifPresent(column -> columns.put(key, column)));
    for (ColumnSpec spec : specs) {
      if (!stated.containsKey(spec.key())) {
        candidates(spec).stream().findFirst().ifPresent(c -> columns.put(spec.key(), c));
      }
    }
  }

  /** The first of the top rows that names the most keys. */
  static HeaderRow in(Sheet sheet, List<ColumnSpec> specs, FileOptions options) {
    Require.that(!sheet.rows().isEmpty(), sheet.name(), "is empty, expected a table");
    return sheet.top().stream()
        .map(row -> new HeaderRow(row, specs, options.columns()))
        .reduce((best, next) -> next.score() > best.score() ? next : best)
        .orElseThrow();
  }

  /** The column with this header, or else with this letter. */
  static OptionalInt find(Row row, String name) {
    String wanted = Words.folded(name);
    OptionalInt named =
        row.filled().filter(c -> Words.folded(row.get(c).text()).equals(wanted)).findFirst();
    return named.isPresent()
        ? named
        : IntStream.range(0, row.cells().size())
            .filter(c -> Sheet.letter(c).equals(name))
            .findFirst();
  }

  static List<String> names(Row row) {
    return row.filled().mapToObj(column -> Words.cut(row.get(column).text())).toList();
  }

  Row row() {
    return row;
  }

  /** How many keys it names. */
  int score() {
    return columns.size();
  }

  boolean has(String key) {
    return columns.containsKey(key);
  }

  /** Negative if there is none. */
  int column(String key) {
    return columns.getOrDefault(key, -1);
  }

  /** Refuses a doubtful header, and says what each column was taken for. */
  void explain(TableBody body) {
    stated.forEach(
        (key, name) ->
            Require.that(
                has(key),
                body.name(),
                "columns."
                    + key
                    + ": found "
                    + Words.quoted(name)
                    + ", "
                    + Words.expected(name, names(row))));
    for (ColumnSpec spec : specs) {
      if (has(spec.key())) {
        body.use(column(spec.key()), spec.key());
      }
      if (!stated.containsKey(spec.key())) {
        doubt(spec, body);
      }
    }
    List<String> unread = unread().mapToObj(c -> Words.cut(row.get(c).text())).toList();
    if (!unread.isEmpty()) {
      body.say("Columns not read: " + String.join(", ", unread) + ".");
    }
  }

  private void doubt(ColumnSpec spec, TableBody body) {
    String key = spec.key();
    int column = column(key);
    if (column < 0) {
      unread()
          .filter(c -> spec.isNumeric() && resembles(titles.get(c).word(), spec))
          .limit(1)
          .forEach(
              c ->
                  body.warn(
                      body.column(c)
                          + " is not read. If it holds "
                          + key
                          + ", set columns: {"
                          + key
                          + ": "
                          + Sheet.letter(c)
                          + "}."));
      return;
    }
    for (int other : candidates(spec)) {
      String both = body.column(column) + " and " + body.column(other) + " could both be " + key;
      Require.that(
          !titles.get(other).word().equals(titles.get(column).word()),
          body.name(),
          both + ". Say which with columns: {" + key + ": " + Sheet.letter(column) + "}");
      if (spec.isNumeric()) {
        body.warn(both + "; the first is read. Set columns to choose.");
      }
    }
    if (spec.guesses().contains(titles.get(column).word())) {
      body.warn(
          body.column(column)
              + " is taken for "
              + key
              + ". Set columns to confirm it, or rename it.");
    }
  }

  /** A slip, or the key's word with more after it. */
  private static boolean resembles(String word, ColumnSpec spec) {
    return spec.words().stream()
        .anyMatch(
            known ->
                known.length() > 6
                    && (word.startsWith(known)
                        || Words.distance(word, known) <= 1 + known.length() / 9));
  }

  private IntStream unread() {
    return row.filled().filter(column -> !columns.containsValue(column));
  }

  /** The free columns that fit, the surest first. */
  private List<Integer> candidates(ColumnSpec spec) {
    return unread()
        .filter(column -> spec.rank(titles.get(column)) >= 0)
        .boxed()
        .sorted(Comparator.comparingInt(column -> spec.rank(titles.get(column))))
        .toList();
  }
}

package dev.provisor.config.tables;

import static dev.provisor.text.Message.message;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that names the columns of a table, and the key that each one holds. */
final class HeaderRow {
  private static final int TALLEST = 3;

  private final Headings headings;
  private final Row row;
  private final List<HeaderText> titles;
  private final List<ColumnSpec> specs;
  private final Map<String, String> stated;
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  private HeaderRow(List<Row> rows, List<ColumnSpec> specs, Map<String, String> stated) {
    this.headings = new Headings(rows);
    this.specs = specs;
    this.stated = stated;
    row = rows.size() == 1 ? rows.get(0) : headings.joined(this::title);
    titles =
        row.cells().stream()
            .map(cell -> HeaderText.of(cell.isNumber() ? "" : cell.text()))
            .toList();
    stated.forEach(
        (key, name) ->
            headings.find(name).stream().findFirst().ifPresent(c -> columns.put(key, c)));
    for (ColumnSpec spec : specs) {
      if (!stated.containsKey(spec.key())) {
        candidates(spec).stream().findFirst().ifPresent(c -> columns.put(spec.key(), c));
      }
    }
  }

  /** The first of the top rows that names the most keys, alone or with the next one or two. */
  static HeaderRow in(Sheet sheet, List<ColumnSpec> specs, FileOptions options) {
    Require.that(!sheet.rows().isEmpty(), sheet.name(), message("table.empty"));
    List<Row> top = sheet.top();
    List<HeaderRow> headers = new ArrayList<>();
    long most = -1;
    for (int height = 1; height <= TALLEST; height++) {
      for (int i = 0; i + height <= top.size(); i++) {
        List<Row> rows = top.subList(i, i + height);
        if (height == 1 ? mayName(rows.get(0), options) > most : areOneHeader(rows)) {
          HeaderRow header = new HeaderRow(rows, specs, options.columns());
          headers.add(header);
          most = Math.max(most, header.named());
        }
      }
    }
    HeaderRow best =
        Collections.max(
            headers,
            Comparator.comparingLong(HeaderRow::named).thenComparingLong(HeaderRow::joins));
    return best.named() > 0 || best.score() == 0 ? best : best.overFigures(top);
  }

  /** A bound that spares most rows of figures the matching of their cells, which is slow. */
  private static long mayName(Row row, FileOptions options) {
    return options.columns().size() + row.filled().filter(c -> !row.get(c).isNumber()).count();
  }

  /** Rows that touch, with no figure, of which none is a title or a subtitle at the margin. */
  private static boolean areOneHeader(List<Row> rows) {
    int margin = rows.stream().flatMapToInt(Row::filled).min().orElse(0);
    return rows.get(rows.size() - 1).number() - rows.get(0).number() < rows.size()
        && rows.stream()
            .allMatch(row -> !Headings.hasFigures(row) && row.filled().anyMatch(c -> c > margin));
  }

  /** Two labels of a column that name a key together, or else the lowest. */
  private String title(int column) {
    List<String> labels = headings.labels(column);
    return Stream.concat(Stream.of(headings.text(column)), headings.names(column).stream())
        .filter(name -> !labels.contains(name))
        .filter(name -> specs.stream().anyMatch(spec -> spec.rank(HeaderText.of(name)) >= 0))
        .findFirst()
        .orElse(labels.isEmpty() ? "" : labels.get(labels.size() - 1));
  }

  /** How many keys it names in words. A letter fits any row. */
  private long named() {
    return columns.entrySet().stream()
        .filter(key -> !Sheet.letter(key.getValue()).equals(stated.get(key.getKey())))
        .count();
  }

  /** How many columns it knows by several labels, such as a name and a unit. */
  private long joins() {
    return columns.values().stream()
        .filter(c -> !row.get(c).isEmpty() && !headings.labels(c).contains(row.get(c).text()))
        .count();
  }

  /** With letters alone to go by, the header is the row over the first figures, if there is one. */
  private HeaderRow overFigures(List<Row> top) {
    Row above = new Row(0, List.of());
    for (Row next : top) {
      if (specs.stream()
              .filter(spec -> spec.isNumeric() && has(spec.key()))
              .anyMatch(spec -> next.get(column(spec.key())).isNumber())
          && next.filled().count() >= columns.size()) {
        return new HeaderRow(List.of(above), specs, stated);
      } else if (columns.values().stream().filter(c -> !next.get(c).isEmpty()).count()
          > columns.size() / 2) {
        above = next;
      }
    }
    return this;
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
  void explain(TableBody body, ReadContext context) {
    stated.forEach((key, name) -> checkStated(key, name, body));
    for (ColumnSpec spec : specs) {
      if (has(spec.key())) {
        body.use(column(spec.key()), spec.key());
      }
      if (!stated.containsKey(spec.key())) {
        doubt(spec, body, context);
      }
    }
  }

  private void checkStated(String key, String name, TableBody body) {
    List<Integer> found =
        headings.find(name).stream()
            .filter(
                c ->
                    c < row.cells().size()
                        || body.rows().stream().anyMatch(r -> !r.get(c).isEmpty()))
            .toList();
    if (found.size() != 1) {
      throw new BadInput(
          body.name(),
          found.isEmpty()
              ? message(
                  "table.noSuchHeader", key, Words.quoted(name), Words.expected(name, names(row)))
              : message(
                  "table.repeatedHeader",
                  key,
                  Words.quoted(name),
                  Words.some(found.stream().map(Sheet::letter).toList())));
    }
  }

  private void doubt(ColumnSpec spec, TableBody body, ReadContext context) {
    String key = spec.key();
    int column = column(key);
    if (column < 0) {
      return;
    }
    for (int other : candidates(spec)) {
      if (!spec.isNumeric()
          && body.rows().stream().allMatch(r -> r.get(other).equals(r.get(column)))) {
        continue;
      }
      Message both = message("table.couldBothBe", body.column(column), body.column(other), key);
      Require.that(
          !titles.get(other).word().equals(titles.get(column).word()),
          body.name(),
          message("table.sayWhich", both, context.setting("columns." + key, Sheet.letter(column))));
      if (spec.isNumeric()) {
        body.warn(
            message(
                "table.firstRead", both, context.setting("columns." + key, Sheet.letter(other))));
      }
    }
    if (spec.guesses().contains(titles.get(column).word())) {
      body.warn(
          message(
              "table.guessedColumn",
              body.column(column),
              key,
              context.setting("columns." + key, Sheet.letter(column))));
    }
  }

  IntStream unread() {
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

package dev.provisor.config;

import dev.provisor.config.Sheet.Row;
import dev.provisor.keys.Require;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The row that names the columns of a table, and the key that each one holds. */
final class Header {
  private final Row row;
  private final List<Title> titles;
  private final List<Heading> headings;
  private final Map<String, String> stated;
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  private Header(Row row, List<Heading> headings, Map<String, String> stated) {
    this.row = row;
    this.headings = headings;
    this.stated = stated;
    titles =
        row.cells().stream().map(cell -> Title.of(cell.isNumber() ? "" : cell.text())).toList();
    stated.forEach((key, name) -> find(row, name).ifPresent(column -> columns.put(key, column)));
    for (Heading heading : headings) {
      if (!stated.containsKey(heading.key())) {
        candidates(heading).stream().findFirst().ifPresent(c -> columns.put(heading.key(), c));
      }
    }
  }

  /** The first of the top rows that names the most keys. */
  static Header in(Sheet sheet, List<Heading> headings, FileOptions options) {
    Require.that(!sheet.rows().isEmpty(), sheet.name(), "is empty, expected a table");
    return sheet.top().stream()
        .map(row -> new Header(row, headings, options.columns()))
        .reduce((best, next) -> next.score() > best.score() ? next : best)
        .orElseThrow();
  }

  /** The column with this header, or else with this letter. */
  static OptionalInt find(Row row, String name) {
    String wanted = Spelling.folded(name);
    OptionalInt named =
        row.filled().filter(c -> Spelling.folded(row.get(c).text()).equals(wanted)).findFirst();
    return named.isPresent()
        ? named
        : IntStream.range(0, row.cells().size())
            .filter(c -> Sheet.letter(c).equals(name))
            .findFirst();
  }

  static List<String> names(Row row) {
    return row.filled().mapToObj(column -> Spelling.cut(row.get(column).text())).toList();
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
  void explain(Body body) {
    stated.forEach(
        (key, name) ->
            Require.that(
                has(key),
                body.name(),
                "columns."
                    + key
                    + ": found "
                    + Spelling.quoted(name)
                    + ", "
                    + Spelling.expected(name, names(row))));
    for (Heading heading : headings) {
      if (has(heading.key())) {
        body.use(column(heading.key()), heading.key());
      }
      if (!stated.containsKey(heading.key())) {
        doubt(heading, body);
      }
    }
    List<String> unread = unread().mapToObj(c -> Spelling.cut(row.get(c).text())).toList();
    if (!unread.isEmpty()) {
      body.say("Columns not read: " + String.join(", ", unread) + ".");
    }
  }

  private void doubt(Heading heading, Body body) {
    String key = heading.key();
    int column = column(key);
    if (column < 0) {
      unread()
          .filter(c -> heading.isNumeric() && resembles(titles.get(c).word(), heading))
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
    for (int other : candidates(heading)) {
      String both = body.column(column) + " and " + body.column(other) + " could both be " + key;
      Require.that(
          !titles.get(other).word().equals(titles.get(column).word()),
          body.name(),
          both + ". Say which with columns: {" + key + ": " + Sheet.letter(column) + "}");
      if (heading.isNumeric()) {
        body.warn(both + "; the first is read. Set columns to choose.");
      }
    }
    if (heading.guesses().contains(titles.get(column).word())) {
      body.warn(
          body.column(column)
              + " is taken for "
              + key
              + ". Set columns to confirm it, or rename it.");
    }
  }

  /** A slip, or the key's word with more after it. */
  private static boolean resembles(String word, Heading heading) {
    return heading.words().stream()
        .anyMatch(
            known ->
                known.length() > 6
                    && (word.startsWith(known)
                        || Spelling.distance(word, known) <= 1 + known.length() / 9));
  }

  private IntStream unread() {
    return row.filled().filter(column -> !columns.containsValue(column));
  }

  /** The free columns that fit, the surest first. */
  private List<Integer> candidates(Heading heading) {
    return unread()
        .filter(column -> heading.rank(titles.get(column)) >= 0)
        .boxed()
        .sorted(Comparator.comparingInt(column -> heading.rank(titles.get(column))))
        .toList();
  }
}

package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.provisor.config.Sheet.Row;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A table with a record a row, read by key. Rows that hold no record are set aside, and said. */
final class Listing {
  private static final Map<String, String> FLAGS =
      Map.of(
          "1", "true", "vrai", "true", "oui", "true", "yes", "true", "0", "false", "faux", "false",
          "non", "false", "no", "false");

  private final List<Heading> headings;
  private final Header header;
  private final Body body;
  private final Reading reading;
  private final Map<String, Dates> dates = new HashMap<>();
  private final Map<String, List<Row>> defaulted = new HashMap<>();

  Listing(Sheet sheet, List<Heading> headings, Reading reading) {
    this.headings = headings;
    this.reading = reading;
    header = Header.in(sheet, headings, reading.options());
    if (header.score() == 0) {
      throw new BadInput(
          sheet.name(),
          "found no header in the first rows, expected columns such as "
              + Notes.some(headings.stream().map(Heading::key).toList())
              + ". Name yours with "
              + reading.setting("columns." + headings.get(0).key(), "HEADER"));
    }
    body = new Body(sheet, header.row(), sheet.below(header.row()), reading);
    header.explain(body);
  }

  Body body() {
    return body;
  }

  Header header() {
    return header;
  }

  /** Refuses a table that has none of these columns and no default for the first. */
  void need(String... keys) {
    if (Stream.of(keys).noneMatch(header::has)
        && !reading.options().defaults().containsKey(keys[0])) {
      throw new BadInput(
          body.name(),
          "has no column for "
              + String.join(" or ", keys)
              + ": row "
              + header.row().number()
              + " has "
              + String.join(", ", Header.names(header.row()))
              + ". Name it with "
              + reading.setting("columns." + keys[0], "HEADER"));
    }
  }

  /**
   * The rows that hold a record.
   *
   * @param essential the keys that no record leaves empty, and that a total row often does
   */
  List<Row> records(List<String> essential) {
    List<Row> remarks = new ArrayList<>();
    List<Row> rest = new ArrayList<>();
    for (Row row : body.rows()) {
      (isRemark(row) ? remarks : rest).add(row);
    }
    body.skip(remarks, "text with no figures");
    List<String> needed =
        essential.stream().filter(key -> !reading.options().defaults().containsKey(key)).toList();
    List<Row> records = new Totals(header, headings, needed, body).without(rest);
    Require.that(!records.isEmpty(), body.name(), "has no rows of figures under its header");
    return records;
  }

  /** A subtitle, a footnote, or the header again. */
  private boolean isRemark(Row row) {
    return row.cells().equals(header.row().cells())
        || (header.score() > 1
            && row.filled().count() == 1
            && row.cells().stream().noneMatch(Datum::isNumber));
  }

  Datum cell(Row row, String key) {
    return row.get(header.column(key));
  }

  /** Empty, or the dash that accountants write for nothing. */
  boolean isBlank(Row row, String key) {
    String text = cell(row, key).text();
    return text.length() <= 1 && "-–—".contains(text);
  }

  BigDecimal number(Row row, String key) {
    boolean amount =
        headings.stream().anyMatch(h -> h.key().equals(key) && h.type() == Heading.Type.AMOUNT);
    if (amount
        && (cell(row, key).form() == Datum.Form.PERCENT || cell(row, key).text().endsWith("%"))) {
      throw body.refusal(row, header.column(key), "an amount, not a percentage");
    }
    return body.number(row, header.column(key));
  }

  boolean flag(Row row, String key) {
    String text = Spelling.folded(cell(row, key).text()).replaceFirst("[.,]0+$", "");
    return switch (FLAGS.getOrDefault(text, text)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw body.refusal(row, header.column(key), "true or false");
    };
  }

  /** The value of a key in a row: its cell, or else its default. */
  Optional<JsonNode> value(Row row, Heading heading) {
    String key = heading.key();
    Datum cell = cell(row, key);
    if (heading.isNumeric() ? isBlank(row, key) : cell.isEmpty()) {
      defaulted.computeIfAbsent(key, k -> new ArrayList<>()).add(row);
      return Optional.ofNullable(reading.options().defaults().get(key)).map(Default::new);
    }
    return Optional.of(
        switch (heading.type()) {
          case TEXT -> TextNode.valueOf(cell.text());
          case NUMBER, AMOUNT -> Unbinder.scalar(number(row, key).doubleValue());
          case FLAG -> Unbinder.scalar(flag(row, key));
          case DATE ->
              Unbinder.scalar(
                  dates
                      .computeIfAbsent(key, k -> new Dates(body, header.column(k), reading))
                      .in(row));
        });
  }

  /** A value that came from the option {@code defaults}, which is to blame if it is wrong. */
  static final class Default extends TextNode {
    private static final long serialVersionUID = 1L;

    Default(String text) {
      super(text);
    }
  }

  /** Says where defaults stood in for cells, and which had no use. */
  void reportDefaults(List<Field> fields) {
    for (Field field : fields) {
      String key = field.name();
      String given = reading.options().defaults().get(key);
      List<Row> rows = defaulted.getOrDefault(key, List.of());
      if (rows.isEmpty()) {
        if (given != null) {
          body.warn(
              "the default " + key + " of " + given + " is not used: every row gives its own.");
        }
      } else if (header.has(key)) {
        Optional.ofNullable(given)
            .or(() -> field.orElse().map(JsonNode::asText))
            .ifPresent(
                value ->
                    body.warn(
                        body.column(header.column(key))
                            + " is empty in "
                            + Notes.rows(rows)
                            + ", where "
                            + key
                            + " is taken as "
                            + value
                            + "."));
      } else if (given != null) {
        body.say(key + " is " + given + " in every row, by default.");
      }
    }
  }

  /** The column of each key, in words. */
  Map<String, String> columns() {
    Map<String, String> columns = new HashMap<>();
    headings.stream()
        .map(Heading::key)
        .filter(header::has)
        .forEach(key -> columns.put(key, body.column(header.column(key))));
    return columns;
  }
}

package dev.provisor.config.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Scalars;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A table with a record a row, read by key. Rows that hold no record are set aside, and said. */
final class RecordTable {
  private static final Map<String, String> FLAGS =
      Map.of(
          "1", "true", "vrai", "true", "oui", "true", "yes", "true", "0", "false", "faux", "false",
          "non", "false", "no", "false");
  private static final Set<String> ADDED_UP =
      Set.of("quantity", "totalCost", "marketValue", "provision", "totalProvision", "reserve");

  private final List<ColumnSpec> specs;
  private final HeaderRow header;
  private final TableBody body;
  private final ReadContext context;
  private final Map<String, Dates> dates = new HashMap<>();
  private final Map<String, List<Row>> defaulted = new HashMap<>();

  RecordTable(Sheet sheet, List<ColumnSpec> specs, ReadContext context) {
    this.specs = specs;
    this.context = context;
    header = HeaderRow.in(sheet, specs, context.options());
    if (header.score() == 0) {
      throw new BadInput(
          sheet.name(),
          "found no header in the first rows, expected columns such as "
              + Words.some(specs.stream().map(ColumnSpec::key).toList())
              + ". Name yours with "
              + context.setting("columns." + specs.get(0).key(), "HEADER"));
    }
    body = new TableBody(sheet, header.row(), sheet.below(header.row()), context);
    header.explain(body);
  }

  TableBody body() {
    return body;
  }

  HeaderRow header() {
    return header;
  }

  /** Refuses a table that has none of these columns and no default for the first. */
  void need(String... keys) {
    if (Stream.of(keys).noneMatch(header::has)
        && !context.options().defaults().containsKey(keys[0])) {
      throw new BadInput(
          body.name(),
          "has no column for "
              + String.join(" or ", keys)
              + ": row "
              + header.row().number()
              + " has "
              + String.join(", ", HeaderRow.names(header.row()))
              + ". Name it with "
              + context.setting("columns." + keys[0], "HEADER"));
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
        essential.stream().filter(key -> !context.options().defaults().containsKey(key)).toList();
    List<Row> records = new TotalRows(header, specs, needed, body).without(rest);
    Require.that(!records.isEmpty(), body.name(), "has no rows of figures under its header");
    return records;
  }

  /** A subtitle, a footnote, or the header again. */
  private boolean isRemark(Row row) {
    return row.cells().equals(header.row().cells())
        || (header.score() > 1
            && row.filled().count() == 1
            && row.cells().stream().noneMatch(SheetCell::isNumber));
  }

  SheetCell cell(Row row, String key) {
    return row.get(header.column(key));
  }

  /** Empty, or the dash that accountants write for nothing. */
  boolean isBlank(Row row, String key) {
    String text = cell(row, key).text();
    return text.length() <= 1 && "-–—".contains(text);
  }

  BigDecimal number(Row row, String key) {
    boolean amount =
        specs.stream()
            .anyMatch(spec -> spec.key().equals(key) && spec.type() == ColumnSpec.Type.AMOUNT);
    if (amount
        && (cell(row, key).form() == SheetCell.Form.PERCENT
            || cell(row, key).text().endsWith("%"))) {
      throw body.refusal(row, header.column(key), "an amount, not a percentage");
    } else if (cell(row, key).repeated() && ADDED_UP.contains(key)) {
      throw new BadInput(
          body.place(row, header.column(key)),
          "is merged with the cell above, and would be counted twice. Give each row its own"
              + " figure");
    }
    return body.number(row, header.column(key));
  }

  boolean flag(Row row, String key) {
    String text = Words.folded(cell(row, key).text()).replaceFirst("[.,]0+$", "");
    return switch (FLAGS.getOrDefault(text, text)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw body.refusal(row, header.column(key), "true or false");
    };
  }

  /** The value of a key in a row: its cell, or else its default. */
  Optional<JsonNode> value(Row row, ColumnSpec spec) {
    String key = spec.key();
    SheetCell cell = cell(row, key);
    if (spec.isNumeric() ? isBlank(row, key) : cell.isEmpty()) {
      defaulted.computeIfAbsent(key, k -> new ArrayList<>()).add(row);
      return Optional.ofNullable(context.options().defaults().get(key)).map(Default::new);
    } else if (spec.type() == ColumnSpec.Type.TEXT && cell.isError()) {
      throw body.refusal(row, header.column(key), "a text or an empty cell");
    }
    return Optional.of(
        switch (spec.type()) {
          case TEXT -> TextNode.valueOf(cell.text());
          case NUMBER, AMOUNT -> Scalars.node(number(row, key).doubleValue());
          case FLAG -> Scalars.node(flag(row, key));
          case DATE ->
              Scalars.node(
                  dates
                      .computeIfAbsent(key, k -> new Dates(body, header.column(k), context))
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
  void reportDefaults(List<RowKey> keys) {
    for (RowKey rowKey : keys) {
      String key = rowKey.name();
      String given = context.options().defaults().get(key);
      List<Row> rows = defaulted.getOrDefault(key, List.of());
      if (rows.isEmpty()) {
        if (given != null) {
          body.warn(
              "the default " + key + " of " + given + " is not used: every row gives its own.");
        }
      } else if (header.has(key)) {
        Optional.ofNullable(given)
            .or(rowKey::orElse)
            .ifPresent(
                value ->
                    body.warn(
                        body.column(header.column(key))
                            + " is empty in "
                            + Sheet.numbers(rows)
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
    specs.stream()
        .map(ColumnSpec::key)
        .filter(header::has)
        .forEach(key -> columns.put(key, body.column(header.column(key))));
    return columns;
  }
}

package dev.provisor.config.tables;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Scalars;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with an axis of dates or maturities, and one column of figures that is wanted. */
record Series(TableBody body, int axis, int column) {
  /** Finds the header, or does without one. */
  record Finder(ColumnSpec axis, ColumnSpec value, Predicate<SheetCell> onAxis) {
    boolean fits(Sheet sheet) {
      return sheet.top().stream().filter(row -> axisIn(row) >= 0).count() > 1;
    }

    Series in(Sheet sheet, ReadContext context) {
      context.checkKeys(List.of(axis.key(), value.key()), List.of());
      HeaderRow named = HeaderRow.in(sheet, List.of(axis, value), context.options());
      Row header = named.row();
      int along = named.column(axis.key());
      // A title such as "Date; 31/12/2025" names the axis too, but holds a value.
      if (along < 0
          || (named.score() == 1
              && header.filled().anyMatch(c -> Dates.isDate(named.row().get(c)))
              && axis.type() == ColumnSpec.Type.DATE)) {
        Row first =
            sheet.top().stream()
                .filter(row -> axisIn(row) >= 0)
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInput(
                            sheet.name(),
                            "found no column of "
                                + axis.key()
                                + " with figures beside it. Name it with "
                                + context.setting("columns." + axis.key(), "HEADER")));
        header = above(sheet, first);
        along = axisIn(first);
      }
      TableBody body = new TableBody(sheet, header, sheet.below(header), context);
      int column =
          choose(body, along, header.equals(named.row()) ? named.column(value.key()) : -1, context);
      body.use(along, axis.key());
      body.use(column, value.key());
      return new Series(body, along, column);
    }

    /** The first cell that could be on the axis and has a figure after it; negative if none. */
    private int axisIn(Row row) {
      int last = row.filled().filter(c -> row.get(c).isNumber()).max().orElse(-1);
      return row.filled().filter(c -> c < last && onAxis.test(row.get(c))).findFirst().orElse(-1);
    }

    /** The header over the first row of figures; a row with no cells if there is none. */
    private Row above(Sheet sheet, Row first) {
      return sheet.top().stream()
          .filter(row -> row.number() < first.number())
          .filter(row -> row.filled().anyMatch(column -> column > axisIn(first)))
          .reduce((earlier, later) -> later)
          .orElse(new Row(first.number() - 1, List.of()));
    }

    private int choose(TableBody body, int along, int recognised, ReadContext context) {
      FileOptions options = context.options();
      Optional<String> wanted =
          options
              .column()
              .or(options::country)
              .or(() -> Optional.ofNullable(options.columns().get(value.key())));
      if (wanted.isPresent()) {
        return pick(body, along, wanted.get());
      }
      int[] figures =
          body.rows().stream()
              .flatMapToInt(row -> row.filled().filter(c -> c != along && row.get(c).isNumber()))
              .filter(c -> c > along || !body.header().get(c).isEmpty())
              .distinct()
              .sorted()
              .toArray();
      List<String> names = IntStream.of(figures).mapToObj(c -> name(body, c)).toList();
      Require.that(figures.length > 0, body.name(), "has no column of figures");
      if (figures.length == 1 && recognised < 0) {
        return figures[0];
      }
      Require.that(
          recognised >= 0,
          body.name(),
          "has several columns of figures: "
              + String.join(", ", names)
              + ". Choose one, as in "
              + context.setting("column", names.get(0)));
      if (figures.length > 1) {
        body.say("To read another of " + Words.some(names) + ", set column.");
      }
      return recognised;
    }
  }

  private static String name(TableBody body, int column) {
    SheetCell title = body.header().get(column);
    return title.isEmpty() ? Sheet.letter(column) : Words.cut(title.text());
  }

  /** The column with this header or letter. That of the axis is not on offer. */
  static int pick(TableBody body, int axis, String name) {
    Row header = body.header().cells().isEmpty() ? body.rows().get(0) : body.header();
    int column = HeaderRow.find(header, name).orElse(axis);
    if (column == axis) {
      List<String> names =
          header.filled().filter(c -> c != axis).mapToObj(c -> name(body, c)).toList();
      throw new BadInput(
          body.name(),
          "has no column of figures " + Words.quoted(name) + ", " + Words.expected(name, names));
    }
    return column;
  }

  /** The rows that have a figure. The others are said. */
  List<Row> rows() {
    Map<Boolean, List<Row>> missing =
        body.rows().stream().collect(Collectors.partitioningBy(row -> row.get(column).isMissing()));
    body.skip(missing.getOrDefault(true, List.of()), "no figure in " + body.column(column));
    List<Row> rows = missing.getOrDefault(false, List.of());
    Require.that(!rows.isEmpty(), body.name(), "has no figure in " + body.column(column));
    return rows;
  }

  /** The rows in the order of the axis, on which no two may meet. */
  <T extends Comparable<? super T>> NavigableMap<T, Row> ordered(Function<Row, T> position) {
    NavigableMap<T, Row> ordered = new TreeMap<>();
    for (Row row : rows()) {
      Row earlier = ordered.put(position.apply(row), row);
      if (earlier != null) {
        throw body.refusal(row, axis, "another than in row " + earlier.number());
      }
    }
    return ordered;
  }

  /** A list of records of two keys. */
  TableValue list(NavigableMap<?, Row> ordered, String axisKey, String valueKey) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    ordered.forEach(
        (position, row) -> {
          ObjectNode point = list.addObject();
          point.set(axisKey, Scalars.node(position));
          point.set(valueKey, Scalars.node(body.number(row, column).doubleValue()));
        });
    body.say(
        Words.count(list.size(), valueKey)
            + " read, from "
            + axisKey
            + " "
            + list.get(0).path(axisKey).asText()
            + " to "
            + list.get(list.size() - 1).path(axisKey).asText()
            + ".");
    return new TableValue(
        list,
        body.name(),
        ordered.values().stream().map(Row::number).toList(),
        Map.of(axisKey, body.column(axis), valueKey, body.column(column)),
        Map.of());
  }
}

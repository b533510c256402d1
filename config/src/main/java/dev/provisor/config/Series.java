package dev.provisor.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.Sheet.Row;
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
record Series(Body body, int axis, int column) {
  /** Finds the header, or does without one. */
  record Finder(Heading axis, Heading value, Predicate<Datum> onAxis) {
    boolean fits(Sheet sheet) {
      return sheet.top().stream().filter(row -> axisIn(row) >= 0).count() > 1;
    }

    Series in(Sheet sheet, Reading reading) {
      reading.checkKeys(List.of(axis.key(), value.key()), List.of());
      Header named = Header.in(sheet, List.of(axis, value), reading.options());
      Row header = named.row();
      int along = named.column(axis.key());
      // A title such as "Date; 31/12/2025" names the axis too, but holds a value.
      if (along < 0
          || (named.score() == 1
              && header.filled().anyMatch(c -> Dates.isDate(named.row().get(c)))
              && axis.type() == Heading.Type.DATE)) {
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
                                + reading.setting("columns." + axis.key(), "HEADER")));
        header = above(sheet, first);
        along = axisIn(first);
      }
      Body body = new Body(sheet, header, sheet.below(header), reading);
      int column =
          choose(body, along, header.equals(named.row()) ? named.column(value.key()) : -1, reading);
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

    private int choose(Body body, int along, int recognised, Reading reading) {
      FileOptions options = reading.options();
      Optional<String> wanted =
          options
              .column()
              .or(options::country)
              .or(() -> Optional.ofNullable(options.columns().get(value.key())));
      if (wanted.isPresent()) {
        return pick(body, wanted.get());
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
              + reading.setting("column", names.get(0)));
      if (figures.length > 1) {
        body.say("To read another of " + Notes.some(names) + ", set column.");
      }
      return recognised;
    }
  }

  private static String name(Body body, int column) {
    Datum title = body.header().get(column);
    return title.isEmpty() ? Sheet.letter(column) : Spelling.cut(title.text());
  }

  /** The column with this header or letter. */
  static int pick(Body body, String name) {
    Row header = body.header().cells().isEmpty() ? body.rows().get(0) : body.header();
    return Header.find(header, name)
        .orElseThrow(
            () ->
                new BadInput(
                    body.name(),
                    "has no column "
                        + Spelling.quoted(name)
                        + ", "
                        + Spelling.expected(name, Header.names(header))));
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
  Imported list(NavigableMap<?, Row> ordered, String axisKey, String valueKey) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    ordered.forEach(
        (position, row) -> {
          ObjectNode point = list.addObject();
          point.set(axisKey, Unbinder.scalar(position));
          point.set(valueKey, Unbinder.scalar(body.number(row, column).doubleValue()));
        });
    body.say(
        Notes.count(list.size(), valueKey)
            + " read, from "
            + axisKey
            + " "
            + list.get(0).path(axisKey).asText()
            + " to "
            + list.get(list.size() - 1).path(axisKey).asText()
            + ".");
    return new Imported(
        list,
        body.name(),
        ordered.values().stream().map(Row::number).toList(),
        Map.of(axisKey, body.column(axis), valueKey, body.column(column)),
        Map.of());
  }
}

package dev.provisor.config;

import dev.provisor.config.Sheet.Row;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.market.CorrelationMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A correlation matrix as a file has it: labelled on either side or not, whole or a triangle. */
final class MatrixTable {
  private final Body body;
  private final int labelColumn;
  private final int[] columns;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final boolean labelled;

  /** The lower triangle; NaN where the file gives neither side. */
  private final double[][] entries;

  MatrixTable(Sheet sheet, Reading reading) {
    List<Row> figures = sheet.rows().stream().filter(MatrixTable::hasFigure).toList();
    Require.that(!figures.isEmpty(), sheet.name(), "has no figures, expected a correlation matrix");
    Row header = header(sheet, figures);
    body =
        new Body(
            sheet,
            header,
            sheet.below(header).stream().filter(MatrixTable::hasFigure).toList(),
            reading);
    List<Row> rows = body.rows();
    labelColumn = labelColumn(header, rows);
    int first =
        labelColumn >= 0
            ? labelColumn + 1
            : rows.stream().flatMapToInt(Row::filled).min().orElseThrow();
    boolean headed = !header.cells().isEmpty();
    columns =
        headed
            ? header.filled().filter(c -> c >= first).toArray()
            : IntStream.range(first, first + rows.size()).toArray();
    labelled = headed || labelColumn >= 0;
    Require.that(
        labelColumn >= 0 || columns.length == rows.size(),
        sheet.name(),
        "found " + rows.size() + " rows under " + columns.length + " labels, expected as many");
    List<String> rowNames =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    labelColumn >= 0
                        ? rows.get(i).get(labelColumn).text()
                        : headed ? header.get(columns[i]).text() : Integer.toString(i + 1))
            .toList();
    int[] across =
        place(
            headed ? IntStream.of(columns).mapToObj(c -> header.get(c).text()).toList() : rowNames);
    int[] down = place(rowNames);
    Limit.COLUMNS.check(labels.size(), sheet.name());
    entries =
        IntStream.range(0, labels.size())
            .mapToObj(i -> DoubleStream.generate(() -> Double.NaN).limit(i + 1L).toArray())
            .toArray(double[][]::new);
    for (int i = 0; i < down.length; i++) {
      read(rows.get(i), down[i], across);
    }
    body.skip(
        sheet.below(header).stream()
            .filter(row -> !hasFigure(row) && position(row.get(labelColumn).text()).isEmpty())
            .toList(),
        "text with no figures");
  }

  static boolean hasFigure(Row row) {
    return row.cells().stream().anyMatch(Datum::isNumber);
  }

  /** The row of labels, which may be numbers; a row with no cells if there is none. */
  private static Row header(Sheet sheet, List<Row> figures) {
    Row first = figures.get(0);
    if (figures.size() > 1
        && isNumbering(first.filled().mapToObj(first::get).filter(Datum::isNumber))) {
      return first;
    }
    long widest = figures.stream().mapToLong(row -> row.filled().count()).max().orElseThrow();
    return sheet.top().stream()
        .filter(
            row ->
                row.number() < first.number()
                    && row.filled().count() >= Math.max(Math.min(2, figures.size()), widest - 1))
        .reduce((earlier, later) -> later)
        .orElse(new Row(first.number() - 1, List.of()));
  }

  /** Distinct whole numbers that go past 1 are labels, not correlations. */
  private static boolean isNumbering(Stream<Datum> cells) {
    List<String> texts = cells.map(Datum::text).toList();
    return texts.stream().allMatch(text -> text.matches("\\d+"))
        && texts.stream().distinct().count() == texts.size()
        && texts.stream().anyMatch(text -> !text.matches("[01]|100"));
  }

  /** The last column of labels before the figures; negative if there is none. */
  private static int labelColumn(Row header, List<Row> rows) {
    int left = rows.stream().flatMapToInt(Row::filled).min().orElseThrow();
    return IntStream.of(left + 1, left)
        .filter(c -> rows.stream().noneMatch(row -> row.get(c).isEmpty()))
        .filter(
            c ->
                rows.stream().noneMatch(row -> row.get(c).isNumber())
                    || (c == left && (header.get(c).isEmpty() && !header.cells().isEmpty()))
                    || (c == left && !rows.get(0).get(c).isNumber())
                    || (c == left && isNumbering(rows.stream().map(row -> row.get(c)))))
        .findFirst()
        .orElse(-1);
  }

  private int[] place(List<String> names) {
    Set<String> seen = new HashSet<>();
    int[] places = new int[names.size()];
    for (int i = 0; i < places.length; i++) {
      String name = names.get(i);
      String folded = Spelling.folded(name);
      Require.that(
          seen.add(folded),
          body.name(),
          "found the label " + Spelling.quoted(name) + " twice, expected each once");
      places[i] = positions.computeIfAbsent(folded, key -> positions.size());
      if (places[i] == labels.size()) {
        labels.add(name);
      }
    }
    return places;
  }

  private void read(Row row, int line, int[] across) {
    row.filled()
        .filter(
            c -> c > labelColumn && Arrays.binarySearch(columns, c) < 0 && row.get(c).isNumber())
        .findFirst()
        .ifPresent(
            c -> {
              throw body.refusal(
                  row, c, "nothing outside the " + columns.length + " columns of the matrix");
            });
    for (int j = 0; j < columns.length; j++) {
      if (!row.get(columns[j]).isMissing()) {
        double value = body.number(row, columns[j]).doubleValue();
        int high = Math.max(line, across[j]);
        int low = Math.min(line, across[j]);
        double expected = high == low ? 1 : entries[high][low];
        if (Math.abs(value - expected) > CorrelationMatrix.ROUNDING) {
          throw body.refusal(
              row,
              columns[j],
              Names.of(expected) + (high == low ? " on" : " as across") + " the diagonal");
        } else if (Math.abs(value) > 1 && high != low) {
          throw body.refusal(row, columns[j], "a correlation from -1 to 1");
        }
        entries[high][low] = Double.isNaN(expected) ? value : expected;
      }
    }
  }

  boolean isLabelled() {
    return labelled;
  }

  List<String> labels() {
    return labels;
  }

  Optional<Integer> position(String label) {
    return Optional.ofNullable(positions.get(Spelling.folded(label)));
  }

  double between(int one, int other) {
    double value = one == other ? 1 : entries[Math.max(one, other)][Math.min(one, other)];
    if (Double.isNaN(value)) {
      throw new BadInput(
          body.name(),
          "has no figure for "
              + labels.get(one)
              + " and "
              + labels.get(other)
              + ", expected one on either side of the diagonal");
    }
    return value;
  }
}

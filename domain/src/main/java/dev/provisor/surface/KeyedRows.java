package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Cell;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The rows of a joined table, by point and by key. The key is the fewest columns after x and y that
 * tell the rows of a point apart: none, or the horizon, or the horizon and the level.
 */
record KeyedRows(Table table, Map<Integer, Map<List<Cell>, List<Cell>>> points) {
  private static final int AXES = 2;

  /** Empty unless each of the simulated points has the same keys. */
  static Optional<KeyedRows> of(Table table, Grid grid, List<Integer> simulated) {
    for (int end = AXES; end <= table.columns().size(); end++) {
      Map<Integer, Map<List<Cell>, List<Cell>>> points = new TreeMap<>();
      for (int i = 0; i < table.rows().size(); i++) {
        List<Cell> row = table.rows().get(i);
        int point = grid.point(number(row.get(0)), number(row.get(1)));
        points.computeIfAbsent(point, p -> new LinkedHashMap<>()).put(row.subList(AXES, end), row);
      }
      if (points.values().stream().mapToInt(Map::size).sum() == table.rows().size()) {
        boolean alike = points.values().stream().map(Map::keySet).distinct().count() == 1;
        return alike && points.keySet().containsAll(simulated)
            ? Optional.of(new KeyedRows(table, points))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  int width() {
    return table.columns().size();
  }

  Set<List<Cell>> keys() {
    return points.values().iterator().next().keySet();
  }

  boolean holds(int point) {
    return points.containsKey(point);
  }

  Collection<List<Cell>> rows(int point) {
    return Objects.requireNonNull(points.get(point)).values();
  }

  List<Cell> row(int point, List<Cell> key) {
    return Objects.requireNonNull(Objects.requireNonNull(points.get(point)).get(key));
  }

  Completed.Figure figure(List<Cell> key, int column) {
    List<Message> values =
        IntStream.range(0, key.size())
            .mapToObj(
                i ->
                    message(
                        "surface.keyValue",
                        table.columns().get(AXES + i).name(),
                        words(key.get(i))))
            .toList();
    return new Completed.Figure(
        table.name(), message("surface.rowKey", values), table.columns().get(column));
  }

  private static Message words(Cell cell) {
    return cell instanceof Cell.Text text
        ? text.message()
        : cell.figure()
            .map(figure -> message("surface.number", figure.value()))
            .orElse(message("surface.none"));
  }

  private static double number(Cell cell) {
    return cell.figure().orElseThrow().value();
  }
}

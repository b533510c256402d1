package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points of a grid that are simulated, and the completion of the others from their tables. */
public final class Design {
  private final Method method;
  private final Grid grid;
  private final Grid steps;
  private final List<Integer> known;
  private final List<Integer> heldOut;

  Design(Method method, Grid grid, List<Integer> known, List<Integer> heldOut) {
    this.method = method;
    this.grid = grid;
    this.known = known;
    this.heldOut = heldOut;
    steps = grid.inSteps();
  }

  /** The points to simulate, in rising order of their numbers in the {@link Grid}. */
  public List<Integer> simulated() {
    return Stream.concat(known.stream(), heldOut.stream()).sorted().toList();
  }

  /**
   * Completes tables whose first two columns are x and y. A table whose rows differ from one
   * simulated point to another, such as a histogram, keeps those points alone.
   */
  public Completed complete(List<Table> tables) {
    Completed.Errors errors = new Completed.Errors();
    List<Table> whole = new ArrayList<>();
    List<String> partial = new ArrayList<>();
    for (Table table : tables) {
      Optional<KeyedRows> keyed = KeyedRows.of(table, grid, simulated());
      whole.add(
          keyed
              .map(rows -> Origin.table(table, complete(rows, errors)))
              .orElseGet(() -> Origin.SIMULATED.mark(table)));
      if (keyed.isEmpty() && !table.rows().isEmpty()) {
        partial.add(table.name());
      }
    }
    List<Message> warnings =
        partial.isEmpty() ? List.of() : List.of(message("surface.notCompleted", partial));
    return new Completed(whole, errors.build(), describe(), warnings);
  }

  private Message describe() {
    return message(
        "surface.design",
        grid.size(),
        known.size(),
        method.label(),
        heldOut.isEmpty(),
        heldOut.size());
  }

  private List<List<Cell>> complete(KeyedRows table, Completed.Errors errors) {
    List<List<IntFunction<Cell>>> fills = new ArrayList<>();
    for (List<Cell> key : table.keys()) {
      fills.add(
          IntStream.range(2, table.width())
              .mapToObj(c -> fill(table.figure(key, c), p -> table.row(p, key).get(c), errors))
              .toList());
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int point = 0; point < grid.size(); point++) {
      if (table.holds(point)) {
        table.rows(point).forEach(row -> rows.add(Origin.SIMULATED.mark(row)));
        continue;
      }
      for (List<IntFunction<Cell>> fill : fills) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(grid.x(point)), Cell.of(grid.y(point))));
        for (IntFunction<Cell> column : fill) {
          row.add(column.apply(point));
        }
        rows.add(Origin.COMPLETED.mark(row));
      }
    }
    return rows;
  }

  /** One figure at every point, from its cells at the simulated ones. */
  private IntFunction<Cell> fill(
      Completed.Figure figure, IntFunction<Cell> cells, Completed.Errors errors) {
    List<Cell> seen = simulated().stream().map(cells::apply).distinct().toList();
    if (seen.size() == 1) {
      return point -> seen.get(0);
    } else if (!seen.stream().allMatch(cell -> cell.figure().isPresent())) {
      return point -> Cell.EMPTY;
    }
    IntFunction<Estimate> found = point -> cells.apply(point).figure().orElseThrow();
    List<Point> values = points(known, found, Estimate::value);
    Method suited = suitedTo(values);
    Misfit misfit = Misfit.backtest(suited, values, points(heldOut, found, Estimate::value));
    errors.add(figure, suited.label(), misfit);
    Surface value = suited.fit(values);
    // Points run on common random numbers, so their errors move together and do not average out.
    Surface stdError = new Method.Linear().fit(points(known, found, Estimate::stdError));
    Surface halfWidth = new Method.Linear().fit(points(known, found, Estimate::halfWidth));
    UnaryOperator<Estimate> bounds = figure.bounds(simulated().stream().map(found::apply).toList());
    boolean exact = seen.stream().allMatch(Cell.Exact.class::isInstance);
    return point -> {
      double middle = at(value, point);
      double half = at(halfWidth, point);
      Estimate estimate =
          bounds.apply(
              misfit.widen(
                  new Estimate(middle, at(stdError, point), middle - half, middle + half)));
      return exact ? Cell.of(estimate.value()) : Cell.of(estimate);
    };
  }

  /** A regression with a log link, say, cannot take a figure that is sometimes zero. */
  private Method suitedTo(List<Point> values) {
    try {
      method.fit(values);
      return method;
    } catch (BadInput unsuited) {
      return new Method.Linear();
    }
  }

  private double at(Surface surface, int point) {
    return surface.at(steps.x(point), steps.y(point));
  }

  private List<Point> points(
      List<Integer> points, IntFunction<Estimate> found, ToDoubleFunction<Estimate> part) {
    return points.stream()
        .map(p -> new Point(steps.x(p), steps.y(p), part.applyAsDouble(found.apply(p))))
        .toList();
  }
}

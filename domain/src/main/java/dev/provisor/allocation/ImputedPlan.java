package dev.provisor.allocation;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import dev.provisor.surface.Completed;
import dev.provisor.surface.Grid;
import dev.provisor.surface.Misfit;
import dev.provisor.surface.Origin;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan that fills in the scenarios that a point has not met, and appraises the filled sample. A
 * few points far from the anchors meet them all as well, to show how much that errs.
 */
final class ImputedPlan implements GridPlan {
  private final Grid grid;
  private final Imputer imputer;
  private final Message label;
  private final List<Integer> heldOut;

  /** A way to fill in scenarios. */
  interface Imputer {
    /** The points that meet every scenario. */
    List<Integer> anchors();

    List<Integer> points(int scenario);

    double tried();

    IntFunction<MetricSample> fill(GridResults results);

    Message describe();
  }

  ImputedPlan(Grid grid, Imputer imputer, Message label, int backtest) {
    this.grid = grid;
    this.imputer = imputer;
    this.label = label;
    List<Integer> easiest =
        imputer.anchors().isEmpty() ? ControlVariateImputer.spread(grid, 1) : imputer.anchors();
    heldOut = grid.inSteps().farthest(easiest, backtest);
  }

  @Override
  public List<Integer> points(int scenario) {
    return Stream.concat(imputer.points(scenario).stream(), heldOut.stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public double tried() {
    return imputer.tried() + heldOut.size();
  }

  @Override
  public Completed complete(GridResults results, Appraisal appraisal) {
    List<Table> filled = appraisal.tables(grid.points().boxed().toList(), imputer.fill(results));
    List<Table> truth = appraisal.tables(heldOut, results::sample);
    Completed.Errors errors = new Completed.Errors();
    List<Table> tables = new ArrayList<>();
    for (int i = 0; i < filled.size(); i++) {
      tables.add(tested(filled.get(i), truth.get(i), errors));
    }
    Message backtested = message("allocation.backtested", imputer.describe(), heldOut.size());
    return heldOut.isEmpty()
        ? new Completed(
            tables, errors.build(), imputer.describe(), List.of(message("allocation.noBacktest")))
        : new Completed(tables, errors.build(), backtested, List.of());
  }

  private Table tested(Table filled, Table truth, Completed.Errors errors) {
    List<List<Cell>> rows = filled.rows().stream().<List<Cell>>map(ArrayList::new).toList();
    for (Column column : filled.columns()) {
      String name = column.name();
      if (heldOut.isEmpty() || !(filled.cell(0, name) instanceof Cell.Estimated)) {
        continue;
      }
      Misfit misfit =
          Misfit.of(
              IntStream.range(0, heldOut.size())
                  .mapToDouble(i -> filled.number(heldOut.get(i), name) - truth.number(i, name)));
      Completed.Figure figure = new Completed.Figure(filled.name(), verbatim(""), column);
      errors.add(figure, label, misfit);
      List<Estimate> found = grid.points().mapToObj(p -> filled.estimate(p, name)).toList();
      UnaryOperator<Estimate> bounds = figure.bounds(found);
      int place = filled.indexOf(name);
      grid.points()
          .forEach(p -> rows.get(p).set(place, Cell.of(bounds.apply(misfit.widen(found.get(p))))));
    }
    IntFunction<List<Cell>> marked =
        point -> {
          if (heldOut.contains(point)) {
            return Origin.SIMULATED.mark(truth.rows().get(heldOut.indexOf(point)));
          }
          return imputer.anchors().contains(point)
              ? Origin.SIMULATED.mark(filled.rows().get(point))
              : Origin.COMPLETED.mark(rows.get(point));
        };
    return Origin.table(filled, grid.points().mapToObj(marked).toList());
  }
}

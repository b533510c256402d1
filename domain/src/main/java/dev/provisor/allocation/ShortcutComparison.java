package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import dev.provisor.surface.Misfit;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What shortcuts would have cost, and how far they would have landed from the full grid. Each reads
 * its own part of the full grid's results, so nothing more is projected.
 */
record ShortcutComparison(GridResults results, Appraisal appraisal, Scores scores, Table full) {
  private static final List<Column> MEASURED =
      Stream.concat(AllocationColumns.SCORED.stream(), Stream.of(AllocationColumns.BEST_ESTIMATE))
          .toList();

  /** Table {@code shortcuts}, for plans made for a number of scenarios. */
  Table table(List<Shortcut> shortcuts, Function<Shortcut, GridPlan> plans) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.plain("shortcut", message("allocation.shortcut")));
    columns.add(Column.plain("projections", message("allocation.projections")));
    columns.addAll(MEASURED);
    columns.add(AllocationColumns.TOTAL);
    Table.Builder table = Table.of("shortcuts", message("allocation.shortcutGaps"), columns);
    GridPlan whole = plans.apply(new Shortcut.None());
    Stream<Object> own =
        MEASURED.stream().map(c -> typical(row -> full.estimate(row, c.name()).stdError()));
    add(
        table,
        message("allocation.fullGrid"),
        whole.cost(results.scenarios()),
        Stream.concat(own, Stream.of(Cell.EMPTY)));
    GridResults tenth =
        new GridResults(results.rows().subList(0, Math.max(2, results.scenarios() / 10)));
    add(table, message("allocation.tenth"), whole.cost(tenth.scenarios()), gaps(whole, tenth));
    for (Shortcut shortcut : shortcuts) {
      GridPlan plan = plans.apply(shortcut);
      add(table, shortcut.label(), plan.cost(results.scenarios()), gaps(plan, results));
    }
    return table.build();
  }

  private Stream<Object> gaps(GridPlan plan, GridResults read) {
    Table found = plan.complete(read, appraisal).tables().get(0);
    List<Scorecard> cards = scores.cards(found);
    List<Scorecard> truth = scores.cards(full);
    return Stream.concat(
        MEASURED.stream()
            .map(c -> typical(row -> found.number(row, c.name()) - full.number(row, c.name()))),
        Stream.of(typical(row -> cards.get(row).total() - truth.get(row).total())));
  }

  private Optional<Double> typical(IntToDoubleFunction error) {
    return Misfit.of(IntStream.range(0, full.rows().size()).mapToDouble(error)).typical();
  }

  private static void add(Table.Builder table, Message label, long cost, Stream<Object> errors) {
    table.row(Stream.concat(Stream.of(label, cost), errors).toArray());
  }
}

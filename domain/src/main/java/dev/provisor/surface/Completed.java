package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The tables of a whole grid.
 *
 * @param tables each with a last column {@code origin}
 * @param errors table {@code completion}: the back-tested error of each figure
 * @param assumption what was simulated and what was not, in a sentence
 */
public record Completed(
    List<Table> tables, Table errors, Message assumption, List<Message> warnings) {
  public static final String ERRORS = "completion";

  /** Gathers table {@code completion}. */
  public static final class Errors {
    private final Table.Builder table =
        Table.of(
            ERRORS,
            message("surface.completionErrors"),
            Column.plain("table", message("surface.table")),
            Column.plain("row", message("surface.row")),
            Column.plain("column", message("surface.column")),
            Column.plain("method", message("surface.method")),
            Column.amount("error", message("surface.rootMeanSquare")),
            Column.amount("largestError", message("surface.largest")));

    public void add(Figure figure, Message method, Misfit misfit) {
      table.row(
          figure.table(),
          figure.row(),
          figure.column().name(),
          method,
          misfit.typical(),
          misfit.ifTested(misfit.largest()));
    }

    public Table build() {
      return table.build();
    }
  }

  /**
   * A figure that every point of a grid has.
   *
   * @param row its keys in words; empty if a point has one row
   */
  public record Figure(String table, Message row, Column column) {
    /** Keeps a figure above 0 if its simulated values all are, and a share under 100% likewise. */
    public UnaryOperator<Estimate> bounds(List<Estimate> simulated) {
      boolean signed = simulated.stream().anyMatch(figure -> figure.value() < 0);
      boolean share =
          column.unit() == Column.Unit.PERCENT
              && simulated.stream().allMatch(figure -> figure.value() <= 1);
      return figure -> figure.within(signed ? -Double.MAX_VALUE : 0, share ? 1 : Double.MAX_VALUE);
    }
  }
}

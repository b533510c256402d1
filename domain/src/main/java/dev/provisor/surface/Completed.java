package dev.provisor.surface;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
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
    List<Table> tables, Table errors, String assumption, List<String> warnings) {
  /** Gathers table {@code completion}. */
  public static final class Errors {
    private final Table.Builder table =
        Table.of(
            "completion",
            "Back-tested error of the completed figures, in their own units",
            Column.plain("table", "Table"),
            Column.plain("row", "Row"),
            Column.plain("column", "Column"),
            Column.plain("method", "Method"),
            Column.amount("error", "Root mean square"),
            Column.amount("largestError", "Largest"));

    public void add(Figure figure, String method, Misfit misfit) {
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
  public record Figure(String table, String row, Column column) {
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

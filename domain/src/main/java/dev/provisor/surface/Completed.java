package dev.provisor.surface;

import dev.provisor.study.Column;
import java.util.List;
import dev.provisor.study.Table;
/**
 * The tables of a whole grid.
 *
 * @param tables each with a last column {@code origin}
 * @param errors table {@code completion}: the back-tested error of each figure
 * @param assumption what was simulated and what was not, in a sentence
 */
public record Completed(List<Table> tables, Table errors, String assumption, List<String> warnings) {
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
  public record Figure(String table, String row, Column column) {}
}

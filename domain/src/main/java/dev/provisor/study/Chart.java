package dev.provisor.study;

import java.util.List;

/** A drawing that a study asks for. It names tables and columns; the report knows no kind. */
public sealed interface Chart {
  String title();

  String table();

  /**
   * Curves of {@code ys} against {@code x}, with a band around estimates.
   *
   * @param series columns whose values split the rows into one curve each
   */
  record Curves(
      String title, String table, String x, List<String> ys, List<String> series, Scale scale)
      implements Chart {}

  /** The rows with the largest {@code y}, as bars; one drawing for each value of the panels. */
  record Bars(String title, String table, String label, String y, List<String> panels)
      implements Chart {}

  /**
   * A table with columns low, high and probability; one drawing for each value of the panels.
   *
   * @param axis what is distributed
   * @param marks vertical lines
   */
  record Histogram(String title, String table, String axis, List<String> panels, Marks marks)
      implements Chart {}

  /** Values of {@code x} from another table's rows that have the same panel values. */
  record Marks(String table, String x, String label) {}

  record HeatMap(String title, String table, String x, String y, String value) implements Chart {}

  /** Points, coloured by the values of the series. */
  record Scatter(String title, String table, String x, String y, List<String> series)
      implements Chart {}

  /**
   * Nested bands around a middle curve; one drawing for each value of the panels.
   *
   * @param quantiles an odd number of columns, from the lowest to the highest
   */
  record Fan(String title, String table, String x, List<String> quantiles, List<String> panels)
      implements Chart {}

  enum Scale {
    LINEAR,
    LOG_X,
    LOG_LOG
  }

  static Chart curves(String title, String table, String x, String y, String... series) {
    return new Curves(title, table, x, List.of(y), List.of(series), Scale.LINEAR);
  }

  /** Several columns against one, on linear axes. */
  static Chart curves(String title, String table, String x, List<String> ys) {
    return new Curves(title, table, x, ys, List.of(), Scale.LINEAR);
  }
}

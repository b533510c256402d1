package dev.provisor.report;

import dev.provisor.result.Result;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The charts of a sweep: the headline of its first table against the swept parameters. The study's
 * own charts would mix the points.
 */
final class SweepCharts {
  /** No further headline is drawn once there are so many figures. */
  private static final int ENOUGH_FIGURES = 6;

  /** Beside a heat map, so few values of the second parameter also read well as curves. */
  private static final int FEW_VALUES = 6;

  private final Charts charts;
  private final Table table;
  private final Rows rows;
  private final List<String> headlines;

  /** The swept columns that vary: numbers before texts, and those with more values first. */
  private final List<String> axes;

  /** The other columns that name a row, such as the horizon. */
  private final List<String> keys;

  private SweepCharts(Charts charts, Table table, Result result) {
    List<String> sweep = result.sweep();
    this.charts = charts;
    this.table = table;
    rows = Rows.of(table);
    int count = Keys.count(table, sweep.size());
    List<String> names = table.columns().stream().map(Column::name).toList();
    keys = names.subList(sweep.size(), count).stream().filter(key -> values(key) > 1).toList();
    headlines = Keys.headlines(table, count, result.kind());
    axes =
        names.subList(0, sweep.size()).stream()
            .filter(axis -> values(axis) > 1)
            .sorted(Comparator.comparing(rows::isText).thenComparing(axis -> -values(axis)))
            .toList();
  }

  static List<Figure> of(Result result, Charts charts) {
    return result.findings().tables().stream()
        .limit(1)
        .flatMap(table -> new SweepCharts(charts, table, result).figures().stream())
        .toList();
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (String headline : headlines) {
      if (!axes.isEmpty() && figures.size() < ENOUGH_FIGURES) {
        figures.addAll(axes.size() == 1 ? alongOneAxis(headline) : overTwoAxes(headline));
      }
    }
    return figures;
  }

  private List<Figure> alongOneAxis(String y) {
    List<String> panels = keys.stream().filter(key -> differInScale(key, y)).toList();
    return curves(y, keys.stream().filter(key -> !panels.contains(key)).toList(), panels);
  }

  /** A text may name methods, to be compared, or quantities that cannot share an axis. */
  private boolean differInScale(String key, String y) {
    DoubleSummaryStatistics sizes =
        rows.having(y).groups(List.of(key)).stream()
            .mapToDouble(
                group ->
                    group.list().stream()
                        .mapToDouble(row -> Math.abs(rows.number(row, y)))
                        .max()
                        .orElseThrow())
            .summaryStatistics();
    return rows.isText(key) && sizes.getMax() > 10 * sizes.getMin();
  }

  private List<Figure> overTwoAxes(String y) {
    List<Figure> figures = new ArrayList<>();
    String second = axes.get(1);
    List<String> panels = Stream.concat(axes.stream().skip(2), keys.stream()).toList();
    if (rows.isText(second) || values(second) <= FEW_VALUES) {
      figures.addAll(curves(y, List.of(second), panels));
    }
    if (!rows.isText(second)) {
      Chart map = new Chart.HeatMap(rows.label(y), table.name(), axes.get(0), second, y);
      figures.addAll(charts.draw(map, panels));
    }
    return figures;
  }

  private List<Figure> curves(String y, List<String> series, List<String> panels) {
    String x = axes.get(0);
    String title = rows.label(y) + " against " + rows.label(x);
    return charts.draw(
        new Chart.Curves(title, table.name(), x, List.of(y), series, scale(x)), panels);
  }

  /**
   * Values that span decades and crowd at the low end, as numbers of paths do, need a log scale.
   */
  private Chart.Scale scale(String x) {
    double[] values =
        rows.having(x).list().stream()
            .mapToDouble(row -> rows.number(row, x))
            .distinct()
            .sorted()
            .toArray();
    if (values.length < 3) {
      return Chart.Scale.LINEAR;
    }
    double most = values[values.length - 1];
    boolean crowded =
        values[0] > 0 && most >= 100 * values[0] && most >= 5 * values[values.length / 2];
    return crowded ? Chart.Scale.LOG_X : Chart.Scale.LINEAR;
  }

  private int values(String column) {
    return new HashSet<>(Keys.cells(table, table.indexOf(column))).size();
  }
}

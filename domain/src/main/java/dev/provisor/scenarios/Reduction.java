package dev.provisor.scenarios;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Replaces the scenarios by the means of a few groups of about equal probability. */
public record Reduction(
    @Key(doc = "Number of weighted scenarios to keep.") int count,
    @Key(
            doc =
                "Column whose value at the horizon sorts the scenarios. The first asset, or else shortRate, if absent.")
        Optional<String> by) {
  private static final int MOST_VALUES = 200_000;

  public Reduction {
    Require.between(count, 1, 200, "count");
  }

  /** The column that sorts the scenarios. It also refuses a reduction too large to hold. */
  RowLayout.Series series(Economy economy, RowLayout layout) {
    int most = MOST_VALUES / ((economy.horizon() + 1) * layout.all().size());
    Require.between(count, 1, most, "reduction.count");
    String name =
        by.or(() -> economy.assets().stream().findFirst().map(asset -> asset.index().name()))
            .orElse("shortRate");
    List<String> names = layout.drawnSeries().stream().map(RowLayout.Series::name).toList();
    Require.that(
        names.contains(name),
        "reduction.by",
        "found " + name + ", expected one of " + String.join(", ", names));
    return layout.drawnSeries().get(names.indexOf(name));
  }

  Groups groups(Economy economy, RowLayout layout, Fans fans) {
    RowLayout.Series series = series(economy, layout);
    double[] values = fans.sorted(series, economy.horizon());
    return new Groups(
        series.index(),
        IntStream.range(1, count)
            .mapToDouble(i -> values[(i * values.length - 1) / count])
            .distinct()
            .toArray());
  }

  static Table scenarios(List<Groups.Group> groups, RowLayout layout) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.plain("scenario", "Scenario"),
                Column.plain("weight", "Weight"),
                Column.plain("time", "Year")));
    layout
        .writtenSeries()
        .forEach(series -> columns.add(Column.plain(series.name(), series.name())));
    Table.Builder table = Table.of("reduced", "Weighted scenarios", columns);
    for (int i = 0; i < groups.size(); i++) {
      double[][] rows = groups.get(i).rows();
      for (int year = 0; year < rows.length; year++) {
        List<Object> cells = new ArrayList<>(List.of(i + 1, groups.get(i).weight(), year));
        for (RowLayout.Series series : layout.writtenSeries()) {
          cells.add(series.in(rows[year]));
        }
        table.row(cells.toArray());
      }
    }
    return table.build();
  }

  /** The figures of the validation again, on the groups: what the reduction costs. */
  static void showErrors(
      List<Groups.Group> groups, List<Validation.Result> results, Findings.Builder findings) {
    List<Column> columns = new ArrayList<>(Validation.SUBJECT);
    columns.addAll(
        List.of(
            Column.plain("full", "All scenarios"),
            Column.plain("reduced", "Reduced"),
            Column.percent("error", "Error")));
    Table.Builder all = Table.of("reductionErrors", "Error of the reduction", columns);
    Table.Builder last =
        Table.of(
            "reduction",
            "Error of the reduction to " + groups.size() + " scenarios, at the horizon",
            columns);
    for (Validation.Result result : results) {
      Check check = result.check();
      if (check.test() != Check.Test.DEPENDENCE) {
        double full = result.simulated().value();
        double reduced =
            groups.stream()
                .mapToDouble(g -> g.weight() * check.figure().applyAsDouble(g.rows()[check.year()]))
                .sum();
        double gap =
            Math.abs(reduced - full) < Validation.ROUNDING * Math.abs(full) ? 0 : reduced - full;
        Object error = Math.abs(full) < Validation.ROUNDING ? Cell.EMPTY : gap / Math.abs(full);
        Object[] row = {check.test(), check.subject(), check.year(), full, reduced, error};
        all.row(row);
        if (check.year() == groups.get(0).rows().length - 1) {
          last.row(row);
        }
      }
    }
    findings.table(last.build()).detail(all.build());
  }
}

package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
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
    int most = MOST_VALUES / ((economy.horizon() + 1) * layout.writtenSeries().size());
    Require.between(count, 1, most, "reduction.count");
    String name =
        by.or(() -> economy.assets().stream().findFirst().map(asset -> asset.index().name()))
            .orElse("shortRate");
    List<String> names = layout.drawnSeries().stream().map(RowLayout.Series::name).toList();
    Require.that(
        names.contains(name), "reduction.by", message("scenarios.unknownSeries", name, names));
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
}

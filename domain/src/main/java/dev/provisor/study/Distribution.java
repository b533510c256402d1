package dev.provisor.study;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Sample;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gathers the histograms of some samples into one table, with its chart. */
public final class Distribution {
  private final String name;
  private final List<Column> panels;
  private final int bins;
  private final Table.Builder table;

  /**
   * An empty table.
   *
   * @param panels the columns that tell its samples apart
   */
  public Distribution(String name, Message title, int bins, Column... panels) {
    this.name = name;
    this.panels = List.of(panels);
    this.bins = bins;
    List<Column> columns = new ArrayList<>(this.panels);
    columns.add(Column.amount("low", message("study.from")));
    columns.add(Column.amount("high", message("study.to")));
    columns.add(Column.percent("probability", message("study.probability")));
    table = Table.of(name, title, columns);
  }

  /** With a value for each of the panels. */
  public Distribution add(Sample sample, Object... panel) {
    for (Sample.Bin bin : sample.histogram(bins)) {
      table.row(
          Stream.concat(Stream.of(panel), Stream.of(bin.low(), bin.high(), bin.share())).toArray());
    }
    return this;
  }

  public Table table() {
    return table.build();
  }

  /** Adds the table as a detail, and its chart along an axis of this name. */
  public void show(Findings.Builder findings, Message axis, Chart.Marks marks) {
    Table built = table.build();
    List<String> names = panels.stream().map(Column::name).toList();
    findings
        .detail(built)
        .chart(new Chart.Histogram(built.titleMessage(), name, axis, names, marks));
  }
}

package dev.provisor.study;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a study found.
 *
 * @param tables the answer first
 * @param details the names of the tables that a terminal leaves out: long, or there for a chart
 * @param assumptions the model and its parameters, in sentences
 * @param snippet YAML for the user to paste into another study
 * @param timings kept apart from the tables, which are reproducible
 */
public record Findings(
    String title,
    List<Table> tables,
    List<String> details,
    List<Chart> charts,
    List<String> assumptions,
    List<String> warnings,
    Optional<String> snippet,
    List<Timing> timings) {

  public record Timing(String label, double seconds) {}

  public static Builder titled(String title) {
    return new Builder(title);
  }

  public Table table(String name) {
    return tables.stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no table " + name));
  }

  /** Gathers findings as a study goes. */
  public static final class Builder {
    private final String title;
    private final List<Table> tables = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Timing> timings = new ArrayList<>();
    private Optional<String> snippet = Optional.empty();

    private Builder(String title) {
      this.title = title;
    }

    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    public Builder detail(Table table) {
      details.add(table.name());
      return table(table);
    }

    public Builder chart(Chart chart) {
      charts.add(chart);
      return this;
    }

    public Builder assume(String sentence) {
      assumptions.add(sentence);
      return this;
    }

    public Builder warn(String sentence) {
      warnings.add(sentence);
      return this;
    }

    public Builder snippet(String yaml) {
      snippet = Optional.of(yaml);
      return this;
    }

    /** Does some work and records how long it took. */
    public <T> T timed(String label, Supplier<T> work) {
      long start = System.nanoTime();
      T result = work.get();
      timings.add(new Timing(label, (System.nanoTime() - start) / 1e9));
      return result;
    }

    /** Adds table {@code trace} and its chart: how a job's first figure settled. */
    public Builder trace(Engine.Outcome outcome, String figure, double confidence) {
      Table.Builder trace =
          Table.of(
              "trace",
              "Estimate as the paths grow",
              Column.plain("paths", "Paths"),
              Column.amount("estimate", figure));
      double width = Gaussian.width(confidence);
      for (Fold.Point point : outcome.fold().trace()) {
        trace.row(point.paths(), Estimate.around(point.value(), point.stdError(), width));
      }
      return detail(trace.build())
          .chart(
              new Chart.Curves(
                  "Convergence",
                  "trace",
                  "paths",
                  List.of("estimate"),
                  List.of(),
                  Chart.Scale.LOG_X));
    }

    public Findings build() {
      return new Findings(
          title,
          List.copyOf(tables),
          List.copyOf(details),
          List.copyOf(charts),
          List.copyOf(assumptions),
          List.copyOf(warnings),
          snippet,
          List.copyOf(timings));
    }
  }
}

package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;

/** The columns of a row of a scenario, which the risks add as they are built. */
final class RowLayout {
  enum Role {
    /** A rate, a spread or a probability. */
    RATE,
    /** A price, which a reduction averages with the deflator as weight. */
    PRICE,
    /** A discount factor or an index. */
    FACTOR
  }

  /**
   * A column.
   *
   * @param drawn whether it gets a fan chart
   */
  record Series(String name, Role role, int index, boolean drawn) {
    double in(double[] row) {
      return row[index];
    }
  }

  private final List<Series> all = new ArrayList<>();
  private final List<Series> written = new ArrayList<>();
  private DoubleSupplier[] values = {};
  private final List<Series> logarithms = new ArrayList<>();

  /** A column that is written, and drawn as a fan. */
  Series drawn(String name, Role role, DoubleSupplier value) {
    return write(add(name, role, true, value));
  }

  /** The same, from its logarithm, which {@link #finish} turns into the figure. */
  Series drawnFromLog(String name, Role role, DoubleSupplier logarithm) {
    Series series = drawn(name, role, logarithm);
    logarithms.add(series);
    return series;
  }

  Series written(String name, Role role, DoubleSupplier value) {
    return write(add(name, role, false, value));
  }

  /** A column that the validation alone needs. */
  Series hidden(Role role, DoubleSupplier value) {
    return add("", role, false, value);
  }

  List<Series> all() {
    return all;
  }

  List<Series> writtenSeries() {
    return written;
  }

  List<Series> drawnSeries() {
    return written.stream().filter(Series::drawn).toList();
  }

  /** Where a reader of scenarios finds its figures. */
  Scenario.Columns columns(List<Double> terms) {
    return new Scenario.Columns(
        position("deflator"),
        position("priceIndex"),
        position("spread"),
        terms.stream().mapToDouble(term -> term).toArray(),
        terms.stream().mapToInt(term -> position(bondName(term)).orElseThrow()).toArray());
  }

  static String bondName(double term) {
    return "zc" + Names.of(term);
  }

  Optional<Series> named(String name) {
    return all.stream().filter(series -> series.name.equals(name)).findFirst();
  }

  private OptionalInt position(String name) {
    return named(name).stream().mapToInt(Series::index).findFirst();
  }

  void fill(double[] row) {
    for (int i = 0; i < values.length; i++) {
      row[i] = values[i].getAsDouble();
    }
  }

  /** Ends the rows of a scenario. Exponentials take half the time in a loop of their own. */
  void finish(double[][] rows) {
    for (Series series : logarithms) {
      for (double[] row : rows) {
        row[series.index] = FastMath.exp(row[series.index]);
      }
    }
    for (int column = 0; column < values.length; column++) {
      for (double[] row : rows) {
        if (!Double.isFinite(row[column])) {
          throw new BadInput("", message("scenarios.overflow"));
        }
      }
    }
  }

  private Series add(String name, Role role, boolean drawn, DoubleSupplier value) {
    Series series = new Series(name, role, all.size(), drawn);
    values = Arrays.copyOf(values, series.index + 1);
    values[series.index] = value;
    all.add(series);
    return series;
  }

  private Series write(Series series) {
    written.add(series);
    return series;
  }
}

package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Limit;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.stats.CorrelationMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The correlations of a file by label, from a whole matrix or either triangle. */
final class MatrixTable {
  private final MatrixFrame frame;
  private final TableBody body;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  /** The lower triangle; NaN where the file gives neither side. */
  private final double[][] entries;

  MatrixTable(MatrixFrame frame) {
    this.frame = frame;
    this.body = frame.body();
    int[] across = place(frame.across());
    int[] down = place(frame.down());
    Limit.COLUMNS.check(labels.size(), body.name());
    entries = new double[labels.size()][];
    Arrays.setAll(entries, i -> DoubleStream.generate(() -> Double.NaN).limit(i + 1L).toArray());
    for (int i = 0; i < down.length; i++) {
      checkMargins(body.rows().get(i));
      read(body.rows().get(i), down[i], across);
    }
  }

  private int[] place(List<String> names) {
    Set<String> seen = new HashSet<>();
    int[] places = new int[names.size()];
    for (int i = 0; i < places.length; i++) {
      String name = names.get(i);
      String folded = Words.folded(name);
      Require.that(!name.isEmpty(), body.name(), "has a row of figures with no label");
      Require.that(
          seen.add(folded),
          body.name(),
          "found the label " + Words.quoted(name) + " twice, expected each once");
      places[i] = positions.computeIfAbsent(folded, key -> positions.size());
      if (places[i] == labels.size()) {
        labels.add(name);
      }
    }
    return places;
  }

  private void checkMargins(Row row) {
    for (int column = frame.labels() + 1; column < row.cells().size(); column++) {
      if (Arrays.binarySearch(frame.columns(), column) < 0 && row.get(column).isNumber()) {
        throw body.refusal(
            row,
            column,
            "nothing outside the " + frame.columns().length + " columns of the matrix");
      }
    }
  }

  private void read(Row row, int line, int[] across) {
    for (int j = 0; j < across.length; j++) {
      int column = frame.columns()[j];
      if (row.get(column).isMissing()) {
        continue;
      }
      double value = body.number(row, column).doubleValue();
      int high = Math.max(line, across[j]);
      int low = Math.min(line, across[j]);
      double expected = high == low ? 1 : entries[high][low];
      if (Math.abs(value - expected) > CorrelationMatrix.ROUNDING) {
        throw body.refusal(
            row,
            column,
            Names.of(expected) + (high == low ? " on" : " as across") + " the diagonal");
      } else if (Math.abs(value) > 1 && high != low) {
        throw body.refusal(row, column, "a correlation from -1 to 1");
      }
      entries[high][low] = Double.isNaN(expected) ? value : expected;
    }
  }

  boolean isLabelled() {
    return frame.isLabelled();
  }

  List<String> labels() {
    return labels;
  }

  Optional<Integer> position(String label) {
    return Optional.ofNullable(positions.get(Words.folded(label)));
  }

  double between(int one, int other) {
    double value = one == other ? 1 : entries[Math.max(one, other)][Math.min(one, other)];
    if (Double.isNaN(value)) {
      throw new BadInput(
          body.name(),
          "has no figure for "
              + labels.get(one)
              + " and "
              + labels.get(other)
              + ", expected one on either side of the diagonal");
    }
    return value;
  }
}

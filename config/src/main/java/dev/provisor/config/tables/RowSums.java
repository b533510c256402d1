package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the adjacent rows that a row adds up. Rows are counted from 0, and totals passed over. */
final class RowSums {
  static final int ABOVE = -1;
  static final int BELOW = 1;

  /** Rounding explains no more than this share of a sum, unless the row says that it is a total. */
  private static final double LOOSEST = 2e-3;

  /** A sum that agrees in this many digits, and one more for each tenfold of rows, is no chance. */
  private static final double TELLING_DIGITS = 3.5;

  private final List<Row> rows;
  private final BitSet totals = new BitSet();

  /**
   * The figures of a column.
   *
   * @param values for each row; NaN where it has none
   * @param step that of the last digit shown
   * @param negatives the sum of the values under 0
   */
  record Figures(int column, double[] values, double step, double negatives) {
    Figures(int column, double[] values, double step) {
      this(column, values, step, Arrays.stream(values).filter(value -> value < 0).sum());
    }

    boolean has(int row) {
      return !Double.isNaN(values[row]);
    }

    double at(int row) {
      return has(row) ? values[row] : 0;
    }

    /** How far rounding can move a sum: half a step a figure, and far less over many. */
    double rounding(int count, double total) {
      return step * Math.min((count + 1) / 2.0, 1.5 * Math.sqrt(count + 1))
          + 1e-9 * Math.abs(total);
    }

    int digits(int row) {
      return BigDecimal.valueOf(at(row)).stripTrailingZeros().precision();
    }
  }

  /**
   * The rows from a total to the last that it adds up.
   *
   * @param whole whether it ends at another total, a heading, an empty row or the table's edge
   */
  record Run(int last, int count, boolean whole) {}

  RowSums(List<Row> rows) {
    this.rows = rows;
  }

  int size() {
    return rows.size();
  }

  boolean isTelling(int row, List<Figures> columns) {
    return columns.stream().mapToInt(column -> column.digits(row)).sum()
        >= TELLING_DIGITS + StrictMath.log10(size());
  }

  boolean isTotal(int row) {
    return totals.get(row);
  }

  void setTotal(int row) {
    totals.set(row);
  }

  IntStream totals() {
    return totals.stream();
  }

  IntStream records() {
    return IntStream.range(0, size()).filter(row -> !totals.get(row));
  }

  /** The records on one side of a row, up to the next total. */
  IntStream section(int row, int side) {
    return IntStream.iterate(row + side, this::isRecord, next -> next + side);
  }

  boolean isRecord(int row) {
    return row >= 0 && row < size() && !totals.get(row);
  }

  /** Whether a group of rows ends at this one, on that side. */
  boolean endsAt(int row, int side) {
    return !isRecord(row + side) || rows.get(row + side).number() != rows.get(row).number() + side;
  }

  /** The run on one side whose sums are this row's figures in all these columns. */
  Optional<Run> run(int row, int side, List<Figures> columns) {
    if (columns.stream().allMatch(column -> column.at(row) == 0)) {
      return Optional.empty();
    }
    double[] sums = new double[columns.size()];
    Optional<Run> found = Optional.empty();
    int count = 0;
    for (int other = row + side; other >= 0 && other < size(); other += side) {
      if (totals.get(other)) {
        continue;
      }
      count++;
      boolean equal = true;
      for (int c = 0; c < sums.length; c++) {
        Figures column = columns.get(c);
        double total = column.at(row);
        double slack = Math.min(column.rounding(count, total), LOOSEST * Math.abs(total));
        sums[c] += column.at(other);
        if (sums[c] + column.negatives > total + slack) {
          return found;
        }
        equal &= Math.abs(sums[c] - total) <= slack;
      }
      if (equal) {
        found = Optional.of(new Run(other, count, endsAt(other, side)));
        if (found.get().whole) {
          break;
        }
      }
    }
    return found;
  }
}

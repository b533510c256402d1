package dev.provisor.report;

import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A table's columns as a spreadsheet has them: a column of estimates becomes four of numbers. */
final class FlatColumns {
  private static final List<String> NAMES = List.of("", ".stdError", ".low", ".high");
  private static final List<String> LABELS = List.of("", ", standard error", ", low", ", high");

  private final List<Column> columns;
  private final boolean[] split;

  private FlatColumns(List<Column> columns, IntPredicate isSplit) {
    this.columns = columns;
    split = new boolean[columns.size()];
    for (int i = 0; i < split.length; i++) {
      split[i] = isSplit.test(i);
    }
  }

  static FlatColumns of(List<Column> columns, List<List<Cell>> rows) {
    return new FlatColumns(
        columns, i -> rows.stream().anyMatch(row -> row.get(i) instanceof Cell.Estimated));
  }

  List<Column> columns() {
    List<Column> flat = new ArrayList<>();
    for (int i = 0; i < split.length; i++) {
      Column column = columns.get(i);
      for (int part = 0; part < (split[i] ? NAMES.size() : 1); part++) {
        flat.add(
            new Column(
                column.name() + NAMES.get(part), column.label() + LABELS.get(part), column.unit()));
      }
    }
    return flat;
  }

  /** The row with no estimate left in it. */
  List<Cell> flatten(List<Cell> row) {
    if (row.size() != split.length) {
      throw new IllegalArgumentException("a row does not fit the columns " + columns);
    }
    List<Cell> flat = new ArrayList<>(row.size());
    for (int i = 0; i < split.length; i++) {
      Cell cell = row.get(i);
      flat.add(cell instanceof Cell.Estimated figure ? Cell.of(figure.estimate().value()) : cell);
      if (split[i]) {
        flat.add(cell.figure().map(x -> Cell.of(x.stdError())).orElse(Cell.EMPTY));
        flat.add(cell.figure().map(x -> Cell.of(x.low())).orElse(Cell.EMPTY));
        flat.add(cell.figure().map(x -> Cell.of(x.high())).orElse(Cell.EMPTY));
      }
    }
    return flat;
  }
}

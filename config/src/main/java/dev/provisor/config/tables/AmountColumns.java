package dev.provisor.config.tables;

import dev.provisor.config.tables.RowSums.Figures;
import dev.provisor.config.tables.Sheet.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a table that a total row may add up. */
final class AmountColumns {
  /** Headers too vague to be read, under which a total may still stand. */
  static final Pattern VAGUE = Pattern.compile("montant|amount|valeur|value|total|encours");

  private final RecordTable table;
  private final List<Row> rows;
  private final List<Figures> totals = new ArrayList<>();
  private final List<Figures> others;
  private final List<Figures> quantity;
  private final boolean money;

  AmountColumns(RecordTable table, List<Row> rows) {
    this.table = table;
    this.rows = rows;
    table
        .keys(spec -> spec.type() == ColumnSpec.Type.TOTAL)
        .forEach(key -> totals.add(withProducts(key)));
    table.unread(VAGUE).forEach(column -> totals.add(figures(column)));
    List<String> keys = table.keys(ColumnSpec::isMoney);
    money = !keys.isEmpty();
    others =
        table
            .keys(spec -> money ? spec.type() == ColumnSpec.Type.AMOUNT : spec.isNumeric())
            .stream()
            .map(key -> figures(table.header().column(key)))
            .toList();
    quantity = List.of(figures(table.header().column("quantity")));
  }

  private Figures figures(int column) {
    double[] values = new double[rows.size()];
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      Optional<BigDecimal> figure = table.body().figureIfAny(rows.get(i), column);
      values[i] = figure.map(BigDecimal::doubleValue).orElse(Double.NaN);
      step = Math.min(step, figure.map(f -> f.ulp().doubleValue()).orElse(step));
    }
    return new Figures(column, values, step);
  }

  /** A line may leave its total to the quantity times the unit amount. */
  private Figures withProducts(String key) {
    Figures column = figures(table.header().column(key));
    String unit = UnitAmounts.unitOf(key).orElse("");
    for (int i = 0; i < rows.size(); i++) {
      if (!column.has(i)) {
        column.values()[i] =
            table.figure(rows.get(i), "quantity") * table.figure(rows.get(i), unit);
      }
    }
    return column;
  }

  boolean areMoney() {
    return money;
  }

  /** Whether the table has amounts for whole lines. */
  boolean areTotals() {
    return !totals.isEmpty();
  }

  List<Figures> totals() {
    return totals;
  }

  Optional<Figures> of(int column) {
    return totals.stream().filter(figures -> figures.column() == column).findFirst();
  }

  /** Those in which a row has a figure: its totals, or else whatever amounts it has. */
  List<Figures> in(int row) {
    List<Figures> filled = filled(totals, row);
    return filled.isEmpty() ? filled(others, row) : filled;
  }

  List<Figures> quantity(int row) {
    return filled(quantity, row);
  }

  /**
   * Whether a row's unit amounts are the means, by quantity, of those from a first row down to it.
   */
  boolean areAverages(int row, int first, RowSums sums) {
    Figures weights = quantity.get(0);
    List<Figures> units = filled(others, row);
    int[] lines = IntStream.range(first, row).filter(sums::isRecord).toArray();
    for (Figures unit : units) {
      double mean =
          IntStream.of(lines).mapToDouble(i -> weights.at(i) * unit.at(i)).sum() / weights.at(row);
      // Lots at one price are their own mean, which proves nothing.
      if (Math.abs(mean - unit.at(row)) > Math.min(unit.step(), 1e-3 * mean)
          || IntStream.of(lines).allMatch(i -> unit.at(i) == unit.at(row))) {
        return false;
      }
    }
    return money && units.size() > 1;
  }

  List<Figures> withQuantity(int row) {
    return Stream.concat(in(row).stream(), quantity(row).stream()).toList();
  }

  private static List<Figures> filled(List<Figures> columns, int row) {
    return columns.stream().filter(column -> column.at(row) != 0).toList();
  }
}

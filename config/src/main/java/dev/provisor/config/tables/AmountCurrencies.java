package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the currency of each amount of a table: in its cell, else in its header, else in its row.
 * The empty code stands for the currency of the accounts, whichever that is.
 */
final class AmountCurrencies {
  private static final Pattern OF_ACCOUNTS =
      Pattern.compile(
          "contre.?valeur|\\bbase\\b|reference|\\bref\\b|portefeuille|\\bptf\\b|reporting");
  private static final Set<String> DOLLARS =
      Set.of("CAD", "AUD", "NZD", "HKD", "SGD", "TWD", "MXN");

  private static final double ROUNDING = 0.005;

  private final RecordTable table;
  private final List<String> keys;
  private final Map<String, String> ofColumn = new HashMap<>();

  /**
   * @param addedUp whether a total row adds up the figures of a key as they stand
   */
  AmountCurrencies(RecordTable table, List<Row> rows, Predicate<String> addedUp) {
    this.table = table;
    keys = table.keys(ColumnSpec::isMoney);
    for (String key : keys) {
      String title = table.cell(table.header().row(), key).text();
      String code =
          title.contains("GBp") ? CurrencyCodes.PENCE : ShownUnit.ofText(title).currency();
      if (!code.isEmpty() || OF_ACCOUNTS.matcher(Words.folded(title)).find()) {
        ofColumn.put(key, code);
      }
    }
    if (table.header().has("currency")) {
      findConvertedTotals(rows, addedUp);
    }
  }

  /** Custodians give prices in the currency of the row, and totals in that of the accounts. */
  private void findConvertedTotals(List<Row> rows, Predicate<String> addedUp) {
    boolean several = rows.stream().map(this::ofRow).distinct().count() > 1;
    List<String> totals = new ArrayList<>(table.keys(spec -> spec.type() == ColumnSpec.Type.TOTAL));
    Set<String> local = new HashSet<>();
    for (String key : totals) {
      // For each currency, how many more of its rows are converted than not.
      Map<String, Integer> votes = new HashMap<>();
      for (Row row : rows) {
        if (!ofRow(row).isEmpty() && (several || !ofRow(row).equals(CurrencyCodes.EURO))) {
          ratio(row, key)
              .ifPresent(ratio -> votes.merge(ofRow(row), isRate(ratio) ? 1 : -1, Integer::sum));
        }
      }
      if (ColumnSpec.isLocal(table.word(table.header().column(key)))) {
        local.add(key);
      } else if (votes.values().stream().anyMatch(vote -> vote > 0)
          || (several && addedUp.test(key))) {
        ofColumn.putIfAbsent(key, "");
      } else if (!votes.isEmpty()) {
        local.add(key);
      }
    }
    totals.removeAll(local);
    totals.stream()
        .filter(ofColumn::containsKey)
        .findFirst()
        .map(ofColumn::get)
        .ifPresent(code -> totals.forEach(key -> ofColumn.putIfAbsent(key, code)));
  }

  /** Whether such a ratio is too far from 1 for rounding to explain it. */
  static boolean isRate(double ratio) {
    return Math.abs(ratio - 1) > ROUNDING;
  }

  /** A total over the quantity times its unit amount, with pence counted as pounds. */
  Optional<Double> ratio(Row row, String total) {
    return UnitAmounts.unitOf(total)
        .map(
            unit ->
                table.figure(row, total)
                    / (table.figure(row, "quantity") * table.figure(row, unit))
                    * (of(row, unit).equals(CurrencyCodes.PENCE) ? 100 : 1))
        .filter(ratio -> ratio > 0 && Double.isFinite(ratio));
  }

  /** The keys that hold money. */
  List<String> keys() {
    return keys;
  }

  String of(Row row, String key) {
    String stated = stated(row, key);
    if (!stated.isEmpty() || ofColumn.containsKey(key)) {
      return stated;
    }
    String code = ofRow(row);
    if (code.isEmpty()) {
      code =
          keys.stream().map(k -> inCell(row, k)).filter(c -> !c.isEmpty()).findFirst().orElse("");
    }
    return code.equals(CurrencyCodes.PENCE) && table.isTotal(key) ? CurrencyCodes.POUND : code;
  }

  /** What the cell or its header says. */
  String stated(Row row, String key) {
    String code = inCell(row, key);
    return code.isEmpty() ? ofColumn.getOrDefault(key, "") : code;
  }

  /** What the currency column says. */
  String ofRow(Row row) {
    SheetCell cell = table.cell(row, "currency");
    return cell.isMissing() ? "" : CurrencyCodes.of(cell.text()).orElse(cell.text());
  }

  private String inCell(Row row, String key) {
    String code = table.body().currency(row, table.header().column(key));
    // The sign of the dollar, and that of the crown, serve several currencies.
    boolean shared =
        code.equals("USD")
            ? DOLLARS.contains(ofRow(row))
            : !code.isEmpty() && !CurrencyCodes.isKnown(code) && !ofRow(row).isEmpty();
    return shared ? ofRow(row) : code;
  }
}

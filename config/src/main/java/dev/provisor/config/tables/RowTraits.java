package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a row shows of its being a record or a total, apart from its sums.
 *
 * @param coded whether it has an ISIN, or another code beside its name
 * @param priced whether it has a quantity and the price or the cost of a unit
 * @param incomplete whether it lacks a figure that a record needs
 * @param amongCoded whether most rows of the table have a code
 * @param amongNamed whether the table names its rows
 */
record RowTraits(
    String name,
    RowLabel label,
    boolean coded,
    boolean priced,
    boolean incomplete,
    boolean amongCoded,
    boolean amongNamed) {
  static final Pattern ISIN = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}\\d");

  static List<RowTraits> of(RecordTable table, List<Row> rows) {
    boolean amongCoded =
        2 * rows.stream().filter(row -> isCoded(table, row)).count() >= rows.size();
    boolean amongNamed = rows.stream().filter(row -> !table.name(row).isEmpty()).count() > 1;
    List<RowTraits> traits = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String name = table.name(row);
      RowLabel label = RowLabel.of(name);
      // The total of a security's lots may bear their code.
      boolean ofLots =
          label == RowLabel.TOTAL
              && i > 0
              && table
                  .cell(row, "security")
                  .text()
                  .equals(table.cell(rows.get(i - 1), "security").text())
              && !traits.get(i - 1).label.saysTotal();
      traits.add(
          new RowTraits(
              name,
              label,
              isCoded(table, row) && label != RowLabel.SUBTOTAL && !ofLots,
              table.cell(row, "quantity").isNumber()
                  && (table.cell(row, "price").isNumber() || table.cell(row, "cost").isNumber()),
              !table.isComplete(row),
              amongCoded,
              amongNamed));
    }
    return traits;
  }

  static boolean hasIsin(RecordTable table, Row row) {
    return ISIN.matcher(table.cell(row, "security").text()).matches();
  }

  private static boolean isCoded(RecordTable table, Row row) {
    SheetCell code = table.cell(row, "security");
    return hasIsin(table, row)
        || (!code.isMissing()
            && !table.cell(row, "name").isMissing()
            && RowLabel.of(code.text()) == RowLabel.NAME);
  }

  boolean isPlainlyTotal() {
    return label == RowLabel.SUBTOTAL || (label == RowLabel.TOTAL && incomplete && !priced);
  }

  /** Whether its name, or the lack of a name or a code, sets it apart from the records. */
  boolean standsOut() {
    return label == RowLabel.GROUP
        || (label == RowLabel.NAMELESS && amongNamed)
        || (amongCoded && !coded);
  }

  /** Whether it may be the sum of rows that lie anywhere in the table. */
  boolean isSummary() {
    return !priced && label != RowLabel.NAMELESS;
  }

  /** Named like the whole portfolio. */
  boolean isWhole() {
    return label == RowLabel.GROUP && AssetClass.of(name).isEmpty();
  }
}

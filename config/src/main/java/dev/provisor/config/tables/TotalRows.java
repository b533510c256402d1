package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells total rows from records. The label is not enough: Total is also a company. */
final class TotalRows {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:(?:sous|sub|grand)[- ]?)?(?:totals?|totaux|somme|sum|ensemble)\\b(?! ?(?:s\\.?[ae]\\b|energies|gabon)).*");
  private static final double ROUNDING = 1e-3;

  private final HeaderRow header;
  private final TableBody body;
  private final int[] essential;
  private final int[] summed;
  private final int[] labels;

  TotalRows(HeaderRow header, List<ColumnSpec> specs, List<String> essential, TableBody body) {
    this.header = header;
    this.body = body;
    this.essential = columns(specs, spec -> essential.contains(spec.key()));
    int[] amounts = columns(specs, spec -> spec.type() == ColumnSpec.Type.AMOUNT);
    summed = amounts.length > 0 ? amounts : columns(specs, ColumnSpec::isNumeric);
    labels = columns(specs, spec -> spec.type() == ColumnSpec.Type.TEXT);
  }

  private int[] columns(List<ColumnSpec> specs, Predicate<ColumnSpec> wanted) {
    return specs.stream()
        .filter(wanted)
        .mapToInt(spec -> header.column(spec.key()))
        .filter(c -> c >= 0)
        .toArray();
  }

  List<Row> without(List<Row> rows) {
    List<Row> records = new ArrayList<>();
    List<Row> totals = new ArrayList<>();
    double[] all = new double[summed.length];
    double[] section = new double[summed.length];
    for (Row row : rows) {
      boolean last = records.size() + totals.size() == rows.size() - 1;
      boolean labelled = isLabelled(row);
      boolean bare = last && records.size() > 1 && isNameless(row) && !isNameless(records.get(0));
      if ((labelled && isIncomplete(row))
          || ((labelled || bare) && (adds(row, all) || adds(row, section)))) {
        totals.add(row);
        Arrays.fill(section, 0);
        continue;
      }
      if (labelled && last) {
        body.warn(
            "row "
                + row.number()
                + " is read like the others: it is named like a total, but its figures are not their sums.");
      }
      records.add(row);
      for (int i = 0; i < summed.length; i++) {
        double amount = amount(row, summed[i]);
        all[i] += amount;
        section[i] += amount;
      }
    }
    body.skip(totals, "a total");
    return records;
  }

  /** By its first words alone: a column of remarks may say Total Return. */
  private boolean isLabelled(Row row) {
    return row.filled()
        .mapToObj(row::get)
        .filter(cell -> !cell.isNumber() && !cell.isMissing())
        .limit(1)
        .anyMatch(cell -> LABEL.matcher(Words.folded(cell.text())).matches());
  }

  private boolean isNameless(Row row) {
    return IntStream.of(labels).allMatch(column -> row.get(column).isEmpty());
  }

  private boolean isIncomplete(Row row) {
    return IntStream.of(essential).anyMatch(column -> !row.get(column).isNumber());
  }

  private boolean adds(Row row, double[] sums) {
    long matches =
        IntStream.range(0, sums.length)
            .filter(i -> Math.abs(amount(row, summed[i]) - sums[i]) < ROUNDING * Math.abs(sums[i]))
            .count();
    return matches > 0 && matches >= Math.min(2, sums.length);
  }

  private double amount(Row row, int column) {
    return row.get(column).isNumber() ? body.number(row, column).doubleValue() : 0;
  }
}

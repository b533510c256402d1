package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rates by maturity, from a table with a column a curve. EIOPA's sheets are such tables. */
record CurveReader() implements TableReader {
  private static final Pattern TENOR =
      Pattern.compile(
          "(\\d{1,4}(?:[.,]\\d{1,6})?) ?(?:(y|yrs?|years?|a|ans?)|(m|mo|months?|mois)|(w|weeks?|s|semaines?))");
  private static final Set<String> EIOPA_PARAMETERS =
      Set.of("Coupon_freq", "LLP", "Convergence", "UFR", "alpha", "CRA", "VA");
  private static final Series.Finder FINDER =
      new Series.Finder(
          ColumnSpec.of(
              "maturity",
              ColumnSpec.Type.NUMBER,
              "maturité, maturities, maturités, échéance, term, terme, tenor, durée, horizon, year, years, année, années"),
          ColumnSpec.of(
              "rate",
              ColumnSpec.Type.NUMBER,
              "taux, zero rate, spot rate, taux zéro-coupon, taux zc, taux spot, zero, spot, yield"),
          cell -> cell.isNumber() || TENOR.matcher(Words.folded(cell.text())).matches());

  @Override
  public boolean fits(Sheet sheet, FileOptions options) {
    return FINDER.fits(sheet);
  }

  @Override
  public TableValue read(Sheet sheet, ReadContext context) {
    Series series = eiopa(sheet, context).orElseGet(() -> FINDER.in(sheet, context));
    return series.list(series.ordered(row -> maturity(series, row)), "maturity", "rate");
  }

  private static double maturity(Series series, Row row) {
    Matcher tenor = TENOR.matcher(Words.folded(row.get(series.axis()).text()));
    if (tenor.matches()) {
      int perYear = tenor.group(2) != null ? 1 : tenor.group(3) != null ? 12 : 52;
      return Double.parseDouble(tenor.group(1).replace(',', '.')) / perYear;
    }
    return series.body().number(row, series.axis()).doubleValue();
  }

  /** Countries, a row of curve names, then parameters in the column of the maturities. */
  private static Optional<Series> eiopa(Sheet sheet, ReadContext context) {
    List<Row> parameters =
        sheet.top().stream().filter(row -> EIOPA_PARAMETERS.contains(label(row))).toList();
    Optional<Row> countries =
        sheet.top().stream().filter(row -> row.filled().count() > 1).findFirst();
    if (parameters.size() < 3 || countries.isEmpty() || parameters.contains(countries.get())) {
      return Optional.empty();
    }
    context.checkKeys(List.of(), List.of());
    Row last = parameters.get(parameters.size() - 1);
    TableBody body = new TableBody(sheet, countries.get(), sheet.below(last), context);
    Optional<String> country = context.options().country().or(context.options()::column);
    if (country.isEmpty()) {
      body.warn("read the Euro curve. Set country to read another.");
    }
    if (sheet.name().endsWith("sheet VA")) {
      body.warn(
          "holds the volatility adjustment alone. For a risk-free curve, set sheet: RFR_spot_with_VA.");
    }
    int axis = last.filled().findFirst().orElseThrow();
    int column = Series.pick(body, axis, country.orElse("Euro"));
    body.use(column, "rate");
    body.say(
        parameters.stream()
            .filter(row -> !row.get(column).isMissing())
            .map(row -> label(row) + " " + row.get(column).text())
            .collect(
                Collectors.joining(
                    ", ", "EIOPA's layout. It states, and the study does not use: ", ".")));
    return Optional.of(new Series(body, axis, column));
  }

  private static String label(Row row) {
    return row.get(row.filled().findFirst().orElseThrow()).text();
  }
}

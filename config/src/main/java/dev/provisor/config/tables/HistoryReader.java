package dev.provisor.config.tables;

/** Values by date, oldest first. */
record HistoryReader() implements TableReader {
  private static final Series.Finder FINDER =
      new Series.Finder(
          ColumnSpec.of(
              "date",
              ColumnSpec.Type.DATE,
              "dates, jour, day, mois, month, séance, période, period, time"),
          ColumnSpec.of(
              "value",
              ColumnSpec.Type.NUMBER,
              "adj close, adjusted close, cours ajusté, close, clôture, cours de clôture, dernier, dernier cours, last,"
                  + "cours, price, prix, valeur, valeur liquidative, vl, nav, taux, rate"),
          Dates::isDate);

  @Override
  public boolean fits(Sheet sheet, FileOptions options) {
    return FINDER.fits(sheet);
  }

  @Override
  public TableValue read(Sheet sheet, ReadContext context) {
    Series series = FINDER.in(sheet, context);
    Dates dates = new Dates(series.body(), series.axis(), context);
    return series.list(series.ordered(dates::in), "date", "value");
  }
}

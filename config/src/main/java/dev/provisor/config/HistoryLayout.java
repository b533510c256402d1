package dev.provisor.config;

/** Values by date, oldest first. */
record HistoryLayout() implements Layout {
  private static final Series.Finder FINDER =
      new Series.Finder(
          Heading.of(
              "date",
              Heading.Type.DATE,
              "dates, jour, day, mois, month, séance, période, period, time"),
          Heading.of(
              "value",
              Heading.Type.NUMBER,
              "adj close, adjusted close, cours ajusté, close, clôture, cours de clôture, dernier, dernier cours, last,"
                  + "cours, price, prix, valeur, valeur liquidative, vl, nav, taux, rate"),
          Dates::isDate);

  @Override
  public boolean fits(Sheet sheet, FileOptions options) {
    return FINDER.fits(sheet);
  }

  @Override
  public Imported read(Sheet sheet, Reading reading) {
    Series series = FINDER.in(sheet, reading);
    Dates dates = new Dates(series.body(), series.axis(), reading);
    return series.list(series.ordered(dates::in), "date", "value");
  }
}

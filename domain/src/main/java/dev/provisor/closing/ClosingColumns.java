package dev.provisor.closing;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Column;

/** The columns that the tables of a closing share. */
final class ClosingColumns {
  static final Column YEAR = Column.plain("year", message("closing.year"));
  static final Column DATE = Column.plain("date", message("closing.date"));
  static final Column OPENING = Column.amount("opening", message("closing.opening"));
  static final Column CHARGE = Column.amount("charge", message("closing.charge"));
  static final Column RELEASE = Column.amount("release", message("closing.release"));
  static final Column CLOSING = Column.amount("closing", message("closing.closing"));
  static final Column LOW = Column.amount("q05", message("closing.q05"));
  static final Column MEDIAN = Column.amount("q50", message("closing.q50"));
  static final Column HIGH = Column.amount("q95", message("closing.q95"));
  static final Column PRE = Column.amount("pre", message("closing.pre"));
  static final Column CHANGE = Column.amount("change", message("closing.change"));

  private ClosingColumns() {}
}

package dev.provisor.closing;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Column;

/** The columns that the tables of a closing share. */
final class ClosingColumns {
  static final Column YEAR = Column.plain("year", message("closing.year"));
  static final Column DATE = Column.plain("date", message("closing.date"));
  static final Column OPENING = Column.money("opening", message("closing.opening"));
  static final Column CHARGE = Column.money("charge", message("closing.charge"));
  static final Column RELEASE = Column.money("release", message("closing.release"));
  static final Column CLOSING = Column.money("closing", message("closing.closing"));
  static final Column LOW = Column.money("q05", message("closing.q05"));
  static final Column MEDIAN = Column.money("q50", message("closing.q50"));
  static final Column HIGH = Column.money("q95", message("closing.q95"));
  static final Column PRE = Column.money("pre", message("closing.pre"));
  static final Column CHANGE = Column.money("change", message("closing.change"));

  private ClosingColumns() {}
}

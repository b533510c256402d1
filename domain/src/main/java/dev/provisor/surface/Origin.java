package dev.provisor.surface;

import dev.provisor.study.Column;
/** Where the figures of a row of a grid come from. */
public enum Origin {
  SIMULATED,
  COMPLETED;

  public static final Column COLUMN = Column.plain("origin", "Origin");
}

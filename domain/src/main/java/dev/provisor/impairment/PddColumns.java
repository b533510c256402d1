package dev.provisor.impairment;

import dev.provisor.study.Column;

/** The columns that the PDD and the studies around it share. */
public final class PddColumns {
  public static final Column HORIZON = Column.plain("horizon", "Horizon");
  public static final Column LINE = Column.plain("line", "Line");
  public static final Column PDD = Column.amount("pdd", "PDD");
  public static final Column PROBABILITY = Column.percent("probability", "Probability");
  public static final Column PROVISION = Column.amount("provision", "Provision held");

  private PddColumns() {}
}

package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Column;

/** The columns that the PDD and the studies around it share. */
public final class PddColumns {
  public static final Column HORIZON = Column.plain("horizon", message("impairment.horizon"));
  public static final Column LINE = Column.plain("line", message("impairment.line"));
  public static final Column PDD = Column.amount("pdd", message("impairment.pdd"));
  public static final Column PROBABILITY =
      Column.percent("probability", message("impairment.probability"));
  public static final Column PROVISION =
      Column.amount("provision", message("impairment.provisionHeld"));

  private PddColumns() {}
}

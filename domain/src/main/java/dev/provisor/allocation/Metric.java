package dev.provisor.allocation;

import java.util.EnumSet;
import java.util.List;

/** What one allocation gives on one scenario, in the order of the array that holds it. */
enum Metric {
  BOOK_YIELD,
  FINANCIAL_RETURN,
  /** The PDD held, as a mean over the year ends. */
  PDD,
  /** Own funds at market value over today's, at their lowest. */
  LOWEST_OWN_FUNDS,
  LOWEST_WEALTH,
  /** The assets today; then the risk-neutral flows, discounted. */
  ASSETS,
  POLICYHOLDERS,
  EXPENSES,
  TAX,
  SHAREHOLDERS,
  /** This and the next are what shareholders lose under each shock. */
  RATE_UP,
  RATE_DOWN,
  EQUITY,
  PROPERTY,
  SPREAD,
  LAPSE_UP,
  LAPSE_DOWN,
  MASS_LAPSE;

  static final int COUNT = values().length;
  static final List<Metric> LOSSES = List.copyOf(EnumSet.range(RATE_UP, MASS_LAPSE));

  /** The projections behind one array: real-world, risk-neutral, and one for each shock. */
  static final int PROJECTIONS = 2 + LOSSES.size();

  @SuppressWarnings("EnumOrdinal")
  private final int place = ordinal();

  double in(double[] metrics) {
    return metrics[place];
  }

  void set(double[] metrics, double value) {
    metrics[place] = value;
  }
}

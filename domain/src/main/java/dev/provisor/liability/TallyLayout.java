package dev.provisor.liability;

/** Where a valuation's figures stand in its tally: totals, then years, then contracts. */
@SuppressWarnings("EnumOrdinal") // Each enum is in the order of the tally.
record TallyLayout(int years, int contracts) {
  enum Total {
    BEST_ESTIMATE,
    SURRENDER,
    DEATH,
    MATURITY,
    GUARANTEE_COST,
    DYNAMIC_COST,
    /** What steps twice as long add to the best estimate, on the same paths. */
    STEP_EFFECT,
    /** The same, for what is paid on surrender. */
    STEP_EFFECT_ON_SURRENDER,
    /** The discounted units paid out, with no guarantee. */
    UNITS_PAID,
    /** The death guarantee under structural surrender alone. */
    STRUCTURAL_GUARANTEE;

    int index() {
      return ordinal();
    }
  }

  enum Yearly {
    SURRENDER,
    DEATH,
    MATURITY,
    PRESENT_VALUE,
    RESERVE
  }

  private static final int TOTALS = Total.values().length;
  private static final int YEARLY = Yearly.values().length;

  double[] zeros() {
    return new double[bestEstimate(contracts)];
  }

  /** Years count from 1. */
  int of(Yearly figure, int year) {
    return TOTALS + (year - 1) * YEARLY + figure.ordinal();
  }

  int bestEstimate(int contract) {
    return TOTALS + years * YEARLY + 2 * contract;
  }

  int guaranteeCost(int contract) {
    return bestEstimate(contract) + 1;
  }
}

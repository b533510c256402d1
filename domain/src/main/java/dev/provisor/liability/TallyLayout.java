package dev.provisor.liability;

/** Where a valuation's figures stand in its tally: totals, then years, then contracts. */
record TallyLayout(int years, int contracts) {
  enum Total {
    BEST_ESTIMATE(0),
    SURRENDER(1),
    DEATH(2),
    MATURITY(3),
    GUARANTEE_COST(4),
    DYNAMIC_COST(5),
    /** What steps twice as long add to the best estimate, on the same paths. */
    STEP_EFFECT(6),
    /** The same, for what is paid on surrender. */
    STEP_EFFECT_ON_SURRENDER(7),
    /** The discounted units paid out, with no guarantee. */
    UNITS_PAID(8),
    /** The death guarantee under structural surrender alone. */
    STRUCTURAL_GUARANTEE(9);

    private final int index;

    Total(int index) {
      this.index = index;
    }

    int index() {
      return index;
    }
  }

  enum Yearly {
    SURRENDER(0),
    DEATH(1),
    MATURITY(2),
    PRESENT_VALUE(3),
    RESERVE(4);

    private final int offset;

    Yearly(int offset) {
      this.offset = offset;
    }
  }

  private static final int TOTALS = Total.values().length;
  private static final int YEARLY = Yearly.values().length;

  double[] zeros() {
    return new double[bestEstimate(contracts)];
  }

  /** Years count from 1. */
  int of(Yearly figure, int year) {
    return TOTALS + (year - 1) * YEARLY + figure.offset;
  }

  int bestEstimate(int contract) {
    return TOTALS + years * YEARLY + 2 * contract;
  }

  int guaranteeCost(int contract) {
    return bestEstimate(contract) + 1;
  }
}

package dev.provisor.fund;

import java.util.Arrays;

/**
 * The profit-sharing reserve (PPB): profits set aside for policyholders, for eight years at most.
 */
final class ProfitReserve {
  private static final int YEARS = 8;

  /** The oldest first; the last place is for the year being closed. */
  private final double[] vintages = new double[YEARS + 1];

  private double held;

  ProfitReserve(double opening) {
    Arrays.fill(vintages, 0, YEARS, opening / YEARS);
    held = opening;
  }

  double held() {
    return held;
  }

  /** Takes in a year's profit, and pays out what is wanted if it can, or more if more is due. */
  double close(double profit, double wanted) {
    vintages[YEARS] = profit;
    double paid = vintages[0];
    held = 0;
    for (int age = 1; age <= YEARS; age++) {
      double taken = Math.min(vintages[age], Math.max(0, wanted - paid));
      paid += taken;
      vintages[age - 1] = vintages[age] - taken;
      held += vintages[age - 1];
    }
    return paid;
  }
}

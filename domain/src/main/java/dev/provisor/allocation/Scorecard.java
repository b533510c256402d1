package dev.provisor.allocation;

import java.util.List;

/** The scores of the allocation at one point of the grid. */
record Scorecard(int point, View assets, View liabilities, View solvency) {
  record View(double performance, double safety) {
    double total() {
      return performance + safety;
    }
  }

  double performance() {
    return assets.performance + liabilities.performance + solvency.performance;
  }

  double safety() {
    return assets.safety + liabilities.safety + solvency.safety;
  }

  double total() {
    return performance() + safety();
  }

  /** Whether none of the others does as well on both counts and better on one. */
  boolean isEfficient(List<Scorecard> others) {
    return others.stream()
        .noneMatch(
            other ->
                other.performance() >= performance()
                    && other.safety() >= safety()
                    && (other.performance() > performance() || other.safety() > safety()));
  }
}

package dev.provisor.formulas;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The cut in the threshold that makes up for the volatility that interpolation leaves out. */
final class Margin {
  private Margin() {}

  /**
   * The margin at which interpolation gives the exact expected provision of the first year, over
   * the lines that await a trigger. Empty if they expect none.
   */
  static Optional<Double> calibrated(List<Equity> lines, double threshold, double growth) {
    List<Equity> clear = lines.stream().filter(Equity::awaitsTrigger).toList();
    double exact =
        clear.stream()
            .mapToDouble(line -> ExpectedProvision.exact(line, threshold, growth).provision())
            .sum();
    UnivariateFunction excess =
        level ->
            clear.stream().mapToDouble(line -> interpolated(line, level, growth)).sum() / exact - 1;
    double highest =
        clear.stream().mapToDouble(line -> 1 + line.price() / line.cost()).max().orElse(1);
    if (!(exact > 1e-200 && excess.value(highest) > 0)) {
      return Optional.empty();
    }
    return Optional.of(threshold - new BrentSolver(1e-10).solve(1000, excess, 0, highest));
  }

  private static double interpolated(Equity line, double threshold, double growth) {
    double close =
        Math.min(
            line.cost() / growth, KnownYear.highestClose(line.price(), threshold * line.cost()));
    return close <= 0 ? 0 : line.law().endsUnder(close).shortfall(line.cost(), growth);
  }
}

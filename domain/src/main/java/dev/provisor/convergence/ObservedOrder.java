package dev.provisor.convergence;

import dev.provisor.keys.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;

/** The power p in error = c / effort^p, fitted to some trials. */
final class ObservedOrder {
  /** The order is a limit, so coarse steps would only blur it. */
  private static final int FINEST = 4;

  /** A bias counts once it is this many times the half-width of its interval. */
  private static final double CLEAR = 2;

  private ObservedOrder() {}

  /** From the finest trials whose bias stands clear of the noise; empty with fewer than two. */
  static Optional<Double> inSteps(List<Trial> trials, Trial reference, int horizon) {
    List<Trial> clear =
        trials.stream()
            .filter(
                trial ->
                    Math.abs(trial.bias(reference, horizon).value())
                        > CLEAR * trial.bias(reference, horizon).halfWidth())
            .toList();
    return fit(
        clear.subList(Math.max(0, clear.size() - FINEST), clear.size()),
        Trial::steps,
        trial -> Math.abs(trial.bias(reference, horizon).value()));
  }

  static Optional<Double> inPaths(List<Trial> trials, int horizon) {
    return fit(
        trials.stream().filter(trial -> trial.pdd(horizon).stdError() > 0).toList(),
        trial -> trial.tally().paths(),
        trial -> trial.pdd(horizon).stdError());
  }

  private static Optional<Double> fit(
      List<Trial> trials, ToDoubleFunction<Trial> effort, ToDoubleFunction<Trial> error) {
    SimpleRegression line = new SimpleRegression();
    trials.forEach(
        trial ->
            line.addData(
                FastMath.log(effort.applyAsDouble(trial)),
                FastMath.log(error.applyAsDouble(trial))));
    // Two decimals are all that so few noisy points support.
    return Optional.of(-line.getSlope())
        .filter(Double::isFinite)
        .map(order -> Names.rounded(order, 2));
  }
}

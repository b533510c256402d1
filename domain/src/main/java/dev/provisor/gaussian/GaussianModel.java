package dev.provisor.gaussian;

import dev.provisor.accounting.Provisioning;
import dev.provisor.rates.GaussianRate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * All that the fast estimator knows of a study: positions with Gaussian log prices, under the short
 * rate r(t) = E[r(t)] + y(t), where dy = -speed y dt + volatility dZ.
 *
 * @param horizons in years, ascending
 * @param fixedDiscount the discount factor over a whole number of years; empty to discount along
 *     each path's own short rate
 */
public record GaussianModel(
    long seed,
    List<Integer> horizons,
    GaussianRate rates,
    List<Position> positions,
    Provisioning provisioning,
    Scheme scheme,
    Optional<IntToDoubleFunction> fixedDiscount) {

  /**
   * Returns the model with the lines of some assets emptied, so that the others keep their places.
   */
  public GaussianModel without(List<HestonAsset> assets) {
    List<Position> left = new ArrayList<>(positions);
    for (HestonAsset asset : assets) {
      asset.lines().forEach(line -> left.set(line.index(), line.position().emptied()));
    }
    return new GaussianModel(seed, horizons, rates, left, provisioning, scheme, fixedDiscount);
  }

  /** Returns the horizons at which no position that has a quantity needs sampling. */
  public List<Integer> certainHorizons() {
    Set<Integer> sampled = new HashSet<>();
    SampledLine.of(this, this).stream()
        .filter(line -> line.position().quantity() > 0)
        .forEach(line -> sampled.addAll(line.horizons()));
    return horizons.stream().filter(horizon -> !sampled.contains(horizon)).toList();
  }

  /**
   * Returns, for each horizon, a loss that no path can be under: that of the certain lines, less
   * every other provision that may be released.
   */
  public double[] leastLosses(int stepsPerYear) {
    List<CertainLine> certain = CertainLine.of(this, TimeGrid.of(this, stepsPerYear));
    double released =
        positions.stream()
            .filter(position -> provisioning.releases() && !position.isCertain())
            .mapToDouble(position -> position.quantity() * position.provision())
            .sum();
    return horizons.stream()
        .mapToDouble(
            horizon -> certain.stream().mapToDouble(line -> line.loss(horizon)).sum() - released)
        .toArray();
  }

  /**
   * Returns a bound on the expected random charges up to a horizon: the sum of each position's cost
   * times a bound on the chance that its provision moves.
   */
  public double mostCharged(int horizon) {
    return positions.stream().mapToDouble(position -> mostCharged(position, horizon)).sum();
  }

  double mostCharged(Position position, int horizon) {
    return position.isCertain()
        ? 0
        : position.quantity()
            * position.cost()
            * new Rarity(position, provisioning).chanceBound(horizon);
  }

  int years() {
    return horizons.get(horizons.size() - 1);
  }

  boolean discountsAlongPaths() {
    return fixedDiscount.isEmpty();
  }

  /** Returns the part of the discount factor of a year's charge that is the same on every path. */
  double commonDiscount(int year, TimeGrid grid) {
    if (fixedDiscount.isPresent()) {
      return fixedDiscount.get().applyAsDouble(year);
    }
    return year == 0 ? 1 : FastMath.exp(-grid.rateIntegral(year - 1, grid.steps()));
  }

  /** Returns the expected discount factor of a year's charge. */
  double meanDiscount(int year, TimeGrid grid) {
    boolean random = discountsAlongPaths() && rates.volatility() > 0;
    return random ? rates.discount(year) : commonDiscount(year, grid);
  }
}

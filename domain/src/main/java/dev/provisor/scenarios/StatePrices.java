package dev.provisor.scenarios;

import dev.provisor.copula.Copula;
import dev.provisor.rates.Cir;
import dev.provisor.rates.ExtendedCir;
import dev.provisor.rates.NelsonSiegel;
import dev.provisor.stats.CorrelationMatrix;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The density of the risk-neutral measure against that of the scenarios (Girsanov). With C the
 * correlations and p the market prices of risk, a step of length h multiplies it by exp(-sqrt(h) w
 * . shocks - h w . p / 2), where C w = p.
 *
 * @param weights sqrt(h) w
 * @param drag h w . p / 2
 */
record StatePrices(double[] weights, double drag) {
  /** Empty unless the two measures differ by a constant shift of jointly normal shocks. */
  static Optional<StatePrices> of(Economy economy, Copula copula) {
    boolean untied =
        economy.rates() instanceof NelsonSiegel
            || ((economy.rates() instanceof Cir || economy.rates() instanceof ExtendedCir)
                && economy.rateRiskPrice() != 0)
            || economy.assets().stream().anyMatch(StatePrices::isUntied);
    if (economy.isRealWorld() && untied) {
      return Optional.empty();
    }
    RealVector prices =
        new ArrayRealVector(economy.risks().stream().mapToDouble(economy::riskPrice).toArray());
    if (prices.getNorm() == 0) {
      return Optional.of(new StatePrices(new double[0], 0));
    }
    return copula.gaussian().flatMap(matrix -> solve(matrix, prices, economy.stepLength()));
  }

  /** A premium that is not a constant share of the volatility is no constant shift of a shock. */
  private static boolean isUntied(Asset asset) {
    return asset.index().drift().isPresent()
        || (!asset.model().hasConstantVolatility() && asset.index().riskPrice().orElse(0.0) != 0);
  }

  /** Two risks that move as one, yet have different prices, leave no solution. */
  private static Optional<StatePrices> solve(
      CorrelationMatrix correlation, RealVector prices, double length) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(correlation.entries());
    RealVector w = new SingularValueDecomposition(matrix).getSolver().solve(prices);
    return matrix.operate(w).getDistance(prices) > CorrelationMatrix.ROUNDING
        ? Optional.empty()
        : Optional.of(
            new StatePrices(
                w.mapMultiply(Math.sqrt(length)).toArray(), length * w.dotProduct(prices) / 2));
  }

  double logStep(Innovations innovations) {
    double log = -drag;
    for (int i = 0; i < weights.length; i++) {
      log -= weights[i] * innovations.shock(i);
    }
    return log;
  }
}

package dev.provisor.gaussian;

import dev.provisor.stats.CorrelationMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.MathArrays;

/**
 * The one shock that drives most of a portfolio's loss: a weighted sum M of the correlated shocks
 * X, of variance 1. The rate's shock comes last in both arrays.
 *
 * @param covariances of each X with M
 * @param level that of the VaR toward which paths are drawn
 */
public record MarketFactor(double[] weights, double[] covariances, double level) {
  /**
   * Weighs each position by its volatility and the bound on its charges. Empty if nothing is left
   * to vary.
   *
   * @param shocks their number, that of the rate included
   */
  public static Optional<MarketFactor> of(
      GaussianModel model,
      IntUnaryOperator motionOfLine,
      int shocks,
      CorrelationMatrix.Entries correlations,
      double level) {
    double[] weights = new double[shocks];
    for (int line = 0; line < model.positions().size(); line++) {
      Position position = model.positions().get(line);
      weights[motionOfLine.applyAsInt(line)] +=
          position.logPrice().volatility() * model.mostCharged(position, model.years());
    }
    double[] covariances = new double[shocks];
    double variance = 0;
    for (int i = 0; i < shocks; i++) {
      for (int j = 0; j < shocks; j++) {
        covariances[i] += correlations.at(i, j) * weights[j];
      }
      variance += weights[i] * covariances[i];
    }
    double deviation = Math.sqrt(variance);
    // Lines that offset one another exactly leave a deviation that is only rounding.
    if (!(deviation > 1e-3 * Arrays.stream(weights).max().orElseThrow())) {
      return Optional.empty();
    }
    return Optional.of(
        new MarketFactor(
            MathArrays.scale(1 / deviation, weights),
            MathArrays.scale(1 / deviation, covariances),
            level));
  }
}

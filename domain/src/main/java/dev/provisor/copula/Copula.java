package dev.provisor.copula;

import dev.provisor.stats.CorrelationMatrix;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** Draws shocks that are each standard normal, and depend on one another. */
public interface Copula {
  /** Fills the shocks, from independent standard normals. */
  void draw(DoubleSupplier normals, double[] shocks);

  /** Kendall's tau of two shocks, where theory gives it. */
  OptionalDouble kendall(int first, int second);

  boolean independent(int first, int second);

  /**
   * The correlation of two jointly normal shocks with the same Kendall's tau; 0 where theory gives
   * no tau.
   */
  default double correlation(int first, int second) {
    return Family.GAUSSIAN.parameter(kendall(first, second).orElse(0));
  }

  /** The correlations, if the shocks are jointly normal. */
  default Optional<CorrelationMatrix> gaussian() {
    return Optional.empty();
  }
}

package dev.provisor.copula;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.stats.CorrelationMatrix;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/**
 * Jointly normal shocks L z, where z is independent standard normals and L L' is the correlation
 * matrix.
 */
final class GaussianCopula implements Copula {
  private final CorrelationMatrix correlation;
  private final double[][] rows;
  private final double[] draws;

  GaussianCopula(CorrelationMatrix correlation) {
    this.correlation = correlation;
    rows =
        correlation
            .factor()
            .orElseThrow(
                () ->
                    new BadInput(
                        "", message("copula.notPositive", correlation.smallestEigenvalue())));
    draws = new double[rows.length];
  }

  @Override
  public void draw(DoubleSupplier normals, double[] shocks) {
    for (int i = 0; i < draws.length; i++) {
      draws[i] = normals.getAsDouble();
    }
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double shock = 0;
      for (int j = 0; j < row.length; j++) {
        shock += row[j] * draws[j];
      }
      shocks[i] = shock;
    }
  }

  @Override
  public OptionalDouble kendall(int first, int second) {
    return OptionalDouble.of(Family.GAUSSIAN.kendall(correlation.entries()[first][second]));
  }

  @Override
  public boolean independent(int first, int second) {
    return correlation.entries()[first][second] == 0;
  }

  @Override
  public Optional<CorrelationMatrix> gaussian() {
    return Optional.of(correlation);
  }
}

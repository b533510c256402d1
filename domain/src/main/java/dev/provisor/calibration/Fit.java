package dev.provisor.calibration;

import dev.provisor.keys.Names;
import dev.provisor.rates.PiecewiseVolatility.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Fitted parameters, each with its standard error where the data give one.
 *
 * @param freedom that of the errors, when they come from a few residuals
 * @param givesErrors false for a method that has no standard errors, whatever the data
 */
record Fit(List<Figure> figures, OptionalInt freedom, boolean givesErrors) {
  Fit(List<Figure> figures, OptionalInt freedom) {
    this(figures, freedom, true);
  }

  /** Figures that are bootstrapped or smoothed, by name. */
  static Fit withoutErrors(Map<String, Double> values) {
    List<Figure> figures = new ArrayList<>();
    values.forEach(
        (name, value) -> figures.add(new Figure(name, value, OptionalDouble.empty(), false)));
    return new Fit(figures, OptionalInt.empty(), false);
  }

  /** Each volatility, named by the end of its period. */
  static Map<String, Double> byPeriod(List<Period> periods) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Period period : periods) {
      values.put("volatility[" + Names.significant(period.until(), 4) + "]", period.volatility());
    }
    return values;
  }

  /**
   * One of them.
   *
   * @param pinned whether it stopped at a bound of the search
   */
  record Figure(String name, double value, OptionalDouble stdError, boolean pinned) {}

  /** One term for each observation, from values of the parameters. */
  @FunctionalInterface
  interface Terms {
    double[] at(double[] values);

    default double squares(double[] values) {
      return Arrays.stream(at(values)).map(r -> r * r).sum();
    }
  }

  /**
   * Maximum likelihood. The errors are the sandwich H^-1 S'S H^-1, of the Hessian and the scores,
   * which holds even when the data have fatter tails than the model.
   */
  static Fit likelihood(List<BoundedParameter> parameters, Terms logDensities) {
    Terms total = values -> new double[] {Arrays.stream(logDensities.at(values)).sum()};
    Slopes slopes =
        new Slopes(parameters, NelderMead.minimum(parameters, values -> -total.at(values)[0]));
    return slopes.fit(
        OptionalInt.empty(),
        () -> {
          RealMatrix scores = slopes.of(logDensities, slopes.values);
          RealMatrix hessian =
              slopes.of(values -> slopes.of(total, values).getColumn(0), slopes.values);
          return inverse(hessian).map(h -> h.multiply(scores)).map(m -> m.multiply(m.transpose()));
        });
  }

  /** Least squares. The errors are s^2 (J'J)^-1, and need more quotes than parameters. */
  static Fit leastSquares(List<BoundedParameter> parameters, Terms residuals) {
    return leastSquaresAt(
        parameters, NelderMead.minimum(parameters, residuals::squares), residuals);
  }

  /** As {@link #leastSquares}, at a minimum that another search has found. */
  static Fit leastSquaresAt(List<BoundedParameter> parameters, double[] minimum, Terms residuals) {
    Slopes slopes = new Slopes(parameters, minimum);
    int freedom = residuals.at(slopes.values).length - parameters.size();
    return slopes.fit(
        OptionalInt.of(freedom),
        () -> {
          RealMatrix jacobian = slopes.of(residuals, slopes.values);
          return inverse(jacobian.multiply(jacobian.transpose()))
              .filter(inverse -> freedom > 0)
              .map(inverse -> inverse.scalarMultiply(residuals.squares(slopes.values) / freedom));
        });
  }

  double[] values() {
    return figures.stream().mapToDouble(Figure::value).toArray();
  }

  private static Optional<RealMatrix> inverse(RealMatrix matrix) {
    return Optional.of(new QRDecomposition(matrix).getSolver())
        .filter(DecompositionSolver::isNonSingular)
        .map(DecompositionSolver::getInverse);
  }

  /** Central differences in the parameters that are not pinned, each in units of its step. */
  private static final class Slopes {
    private final List<BoundedParameter> parameters;
    private final double[] values;
    private final List<Integer> free;

    Slopes(List<BoundedParameter> parameters, double[] values) {
      this.parameters = parameters;
      this.values = values;
      free =
          IntStream.range(0, values.length)
              .filter(i -> !parameters.get(i).isPinned(values[i]))
              .boxed()
              .toList();
    }

    /** A row for each free parameter, a column for each term. */
    RealMatrix of(Terms terms, double[] point) {
      return new Array2DRowRealMatrix(
          free.stream()
              .map(
                  i ->
                      moved(terms, point, i, 1)
                          .subtract(moved(terms, point, i, -1))
                          .mapDivide(2)
                          .toArray())
              .toArray(double[][]::new));
    }

    Fit fit(OptionalInt freedom, Supplier<Optional<RealMatrix>> covariance) {
      Optional<RealMatrix> matrix = free.isEmpty() ? Optional.empty() : covariance.get();
      List<Figure> figures = new ArrayList<>();
      for (int i = 0; i < values.length; i++) {
        int row = free.indexOf(i);
        double step = parameters.get(i).step(values[i]);
        OptionalDouble error =
            matrix.stream()
                .filter(m -> row >= 0)
                .mapToDouble(m -> step * Math.sqrt(m.getEntry(row, row)))
                .filter(Double::isFinite)
                .findFirst();
        figures.add(new Figure(parameters.get(i).name(), values[i], error, row < 0));
      }
      return new Fit(figures, freedom);
    }

    private ArrayRealVector moved(Terms terms, double[] point, int index, int sign) {
      double[] moved = point.clone();
      moved[index] += sign * parameters.get(index).step(values[index]);
      return new ArrayRealVector(terms.at(moved), false);
    }
  }
}

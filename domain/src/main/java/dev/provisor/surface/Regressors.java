package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The regressors of a surface: a constant, then x and y (2 factors), their product (3) and their
 * squares (5). Both are first mapped onto [-1, 1], which keeps the fit well conditioned.
 */
public final class Regressors {
  private final int factors;
  private final DoubleUnaryOperator u;
  private final DoubleUnaryOperator v;

  public Regressors(int factors, List<Double> xs, List<Double> ys) {
    this.factors = factors;
    u = centring(xs);
    v = centring(ys);
  }

  public static void check(int factors) {
    Require.that(
        factors == 2 || factors == 3 || factors == 5,
        "factors",
        message("surface.wrongFactors", factors));
  }

  public double[] at(double x, double y) {
    double a = u.applyAsDouble(x);
    double b = v.applyAsDouble(y);
    return Arrays.copyOf(new double[] {1, a, b, a * b, a * a, b * b}, factors + 1);
  }

  private static DoubleUnaryOperator centring(List<Double> values) {
    double least = Collections.min(values);
    double span = Collections.max(values) - least;
    return value -> span == 0 ? 0 : 2 * (value - least) / span - 1;
  }
}

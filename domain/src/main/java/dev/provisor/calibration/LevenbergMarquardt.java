package dev.provisor.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** Levenberg and Marquardt's search for least squares, within bounds. */
final class LevenbergMarquardt {
  private static final int MOST_ITERATIONS = 100;
  private static final double DIFFERENCE = 1e-6;

  /** Keeps the first step short, lest it throw a parameter against a bound, where slopes vanish. */
  private static final double FIRST_STEP = 0.1;

  private LevenbergMarquardt() {}

  /** The local minimum that is reached from some values. The residuals must be finite. */
  static double[] minimum(List<BoundedParameter> parameters, double[] from, Fit.Terms residuals) {
    Fit.Terms onFreeScale = free -> residuals.at(BoundedParameter.fromFree(parameters, free));
    double[] start = new double[from.length];
    Arrays.setAll(start, i -> parameters.get(i).toFree(from[i]));
    RealVector found =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(FIRST_STEP)
            .withCostRelativeTolerance(1e-7)
            .withParameterRelativeTolerance(1e-9)
            .optimize(
                new LeastSquaresBuilder()
                    .start(start)
                    .model(free -> linearised(onFreeScale, free.toArray()))
                    .target(new double[residuals.at(from).length])
                    .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint();
    return BoundedParameter.fromFree(parameters, found.toArray());
  }

  private static Pair<RealVector, RealMatrix> linearised(Fit.Terms residuals, double[] point) {
    double[] values = residuals.at(point);
    double[][] slopes = new double[values.length][point.length];
    for (int j = 0; j < point.length; j++) {
      double[] moved = point.clone();
      moved[j] += DIFFERENCE;
      double[] after = residuals.at(moved);
      for (int i = 0; i < values.length; i++) {
        slopes[i][j] = (after[i] - values[i]) / DIFFERENCE;
      }
    }
    return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
  }
}

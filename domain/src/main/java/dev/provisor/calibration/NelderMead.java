package dev.provisor.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's search within bounds, begun again until it stops gaining. */
final class NelderMead {
  private static final int MOST_ROUNDS = 8;
  private static final int ITERATIONS_A_PARAMETER = 200;

  private NelderMead() {}

  static double[] minimum(List<BoundedParameter> parameters, ToDoubleFunction<double[]> cost) {
    int size = parameters.size();
    ObjectiveFunction objective =
        new ObjectiveFunction(
            free -> {
              double value = cost.applyAsDouble(BoundedParameter.fromFree(parameters, free));
              return Double.isFinite(value) ? value : Double.MAX_VALUE;
            });
    SimplexOptimizer optimizer =
        new SimplexOptimizer(new SimplePointChecker<>(0, 1e-8, ITERATIONS_A_PARAMETER * size));
    double[] point = parameters.stream().mapToDouble(BoundedParameter::freeStart).toArray();
    double least = Double.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      PointValuePair best =
          optimizer.optimize(
              MaxEval.unlimited(),
              objective,
              GoalType.MINIMIZE,
              new InitialGuess(point),
              new NelderMeadSimplex(size, 0.5));
      point = best.getPoint();
      if (least - best.getValue() <= 1e-10 * Math.abs(best.getValue())) {
        break;
      }
      least = best.getValue();
    }
    return BoundedParameter.fromFree(parameters, point);
  }
}

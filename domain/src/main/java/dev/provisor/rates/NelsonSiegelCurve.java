package dev.provisor.rates;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** The forward rate level + (slope + curvature x) exp(-x), with x = maturity / scale. */
public record NelsonSiegelCurve(double level, double slope, double curvature, double scale)
    implements TermStructure {
  /** One for each parameter. */
  public static final int LEAST_POINTS = 4;

  private static final double SHORTEST_SCALE = 0.2;
  private static final double LONGEST_SCALE = 10;
  private static final int SCALES = 37;

  /**
   * The least-squares fit to a curve's zero rates at some maturities. The error has several minima
   * in the scale, so scales from 0.2 to 10 years are scanned before the best is refined. At longer
   * scales, the level and the slope cannot be told apart.
   */
  public static NelsonSiegelCurve fit(TermStructure curve, double[] maturities) {
    double[] zeros = zeros(curve, maturities);
    DoubleUnaryOperator error =
        index -> {
          double[] fitted = zeros(regress(maturities, zeros, scale(index)), maturities);
          return MathArrays.distance(fitted, zeros);
        };
    double[] errors = IntStream.range(0, SCALES).asDoubleStream().map(error).toArray();
    int best = new ArrayRealVector(errors).getMinIndex();
    double index =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                new MaxEval(500),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(error::applyAsDouble),
                new SearchInterval(Math.max(0, best - 1), Math.min(SCALES - 1, best + 1), best))
            .getPoint();
    return regress(maturities, zeros, scale(index));
  }

  /** The same fit, at a given scale. */
  static NelsonSiegelCurve fit(TermStructure curve, double[] maturities, double scale) {
    return regress(maturities, zeros(curve, maturities), scale);
  }

  @Override
  public double logDiscount(double maturity) {
    double[] loadings = loadings(maturity, scale);
    return -maturity * (level + slope * loadings[1] + curvature * loadings[2]);
  }

  @Override
  public double forward(double maturity) {
    double x = maturity / scale;
    return level + (slope + curvature * x) * FastMath.exp(-x);
  }

  /** The weights of level, slope and curvature in a zero rate. */
  private static double[] loadings(double maturity, double scale) {
    double x = maturity / scale;
    double average = x == 0 ? 1 : -FastMath.expm1(-x) / x;
    return new double[] {1, average, average - FastMath.exp(-x)};
  }

  private static NelsonSiegelCurve regress(double[] maturities, double[] zeros, double scale) {
    double[][] loadings =
        Arrays.stream(maturities).mapToObj(t -> loadings(t, scale)).toArray(double[][]::new);
    double[] factors =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(loadings))
            .getSolver()
            .solve(new ArrayRealVector(zeros))
            .toArray();
    return new NelsonSiegelCurve(factors[0], factors[1], factors[2], scale);
  }

  private static double[] zeros(TermStructure curve, double[] maturities) {
    return Arrays.stream(maturities).map(t -> -curve.logDiscount(t) / t).toArray();
  }

  private static double scale(double index) {
    return SHORTEST_SCALE * FastMath.pow(LONGEST_SCALE / SHORTEST_SCALE, index / (SCALES - 1));
  }
}

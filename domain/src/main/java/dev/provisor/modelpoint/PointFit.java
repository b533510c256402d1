package dev.provisor.modelpoint;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.Figures;
import dev.provisor.impairment.Figures.OfLine;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Portfolio;
import dev.provisor.modelpoint.Calibration.Free;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Batch;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.Pair;

/**
 * Fits one line to the PDD and the probability of a portfolio, by Levenberg-Marquardt on the logs
 * of its parameters. Every trial runs on the same paths, so the fit sees a nearly smooth function.
 */
final class PointFit {
  private static final long PATHS = 1 << 15;
  private static final int MOST_ITERATIONS = 30;
  private static final double BUMP = 0.01;

  /** Where several points fit equally well, this pull picks the one nearest to the start. */
  private static final double PULL = 0.005;

  /** A parameter stays within about 50 times its start. */
  private static final double REACH = 4;

  /** A volatility of zero could not be scaled. */
  private static final double LEAST_VOLATILITY = 0.01;

  private final Calibration calibration;
  private final PddModel start;
  private final Stop stop;
  private final List<Target> targets = new ArrayList<>();

  /**
   * A figure of the portfolio.
   *
   * @param positive whether it stays above zero, so that a ratio of a thousand still has a slope
   */
  record Target(int horizon, OfLine figure, double value, double weight, boolean positive) {
    double residual(double found) {
      return weight
          * (positive
              ? FastMath.log(Math.max(1e-300, found / value))
              : (found - value) / Math.abs(value));
    }
  }

  PointFit(Calibration calibration, Valuation reference) {
    this.calibration = calibration;
    PddModel model = reference.study().model();
    start = model.with(Pooling.ofAll(model).points(Pooling.Volatility.MEAN));
    stop = reference.study().stop().withPaths(PATHS);
    boolean releases = model.rule().releases() && start.portfolio().lines().get(0).provision() > 0;
    for (int horizon : calibration.horizons().orElse(model.horizons().subList(0, 1))) {
      targets.add(new Target(horizon, OfLine.PDD, reference.pdd(horizon).value(), 1, !releases));
      double probability = reference.probability(horizon).map(Estimate::value).orElse(0.0);
      targets.add(
          new Target(
              horizon, OfLine.PROBABILITY, probability, calibration.probabilityWeight(), true));
    }
    targets.removeIf(target -> target.value * target.weight == 0);
  }

  List<Target> targets() {
    return List.copyOf(targets);
  }

  Portfolio solve(Engine engine) {
    int size = calibration.fit().size();
    LeastSquaresBuilder problem =
        new LeastSquaresBuilder()
            .start(new double[size])
            .target(new double[targets.size() + size])
            .model(logs -> linearised(logs, engine))
            .parameterValidator(logs -> logs.map(log -> Math.max(-REACH, Math.min(REACH, log))))
            .checker((iteration, before, after) -> iteration >= MOST_ITERATIONS)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE);
    return at(new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(0.5)
            .withCostRelativeTolerance(1e-3)
            .withParameterRelativeTolerance(1e-4)
            .optimize(problem.build())
            .getPoint())
        .portfolio();
  }

  /** The residuals and their slopes, from one job: the point, and one leg for each parameter. */
  private Pair<RealVector, RealMatrix> linearised(RealVector logs, Engine engine) {
    List<RealVector> points = new ArrayList<>(List.of(logs));
    for (int i = 0; i < logs.getDimension(); i++) {
      RealVector bumped = logs.copy();
      bumped.addToEntry(i, -BUMP);
      points.add(bumped);
    }
    Estimator base = Estimator.of(at(logs));
    List<Simulation> legs = points.stream().map(point -> base.expectationsOf(at(point))).toList();
    Tally tally =
        engine
            .run(
                Job.paired(
                    message("modelpoint.calibration"),
                    legs,
                    this::sideBySide,
                    stop,
                    any -> List.of()))
            .tally();
    RealVector residuals = residuals(tally, 0, logs);
    RealMatrix slopes = MatrixUtils.createRealMatrix(residuals.getDimension(), logs.getDimension());
    for (int leg = 1; leg < points.size(); leg++) {
      slopes.setColumnVector(
          leg - 1, residuals.subtract(residuals(tally, leg, points.get(leg))).mapDivide(BUMP));
    }
    return new Pair<>(residuals, slopes);
  }

  private Tally sideBySide(Batch batch, List<Tally> legs) {
    Figures figures = new Figures(start);
    return Tally.ofSums(
        batch,
        legs.stream()
            .flatMapToDouble(
                leg ->
                    targets.stream()
                        .mapToDouble(
                            target ->
                                batch.paths()
                                    * leg.mean(figures.of(0, target.horizon, target.figure))))
            .toArray());
  }

  private RealVector residuals(Tally tally, int leg, RealVector logs) {
    double[] residuals = new double[targets.size()];
    Arrays.setAll(residuals, i -> targets.get(i).residual(tally.mean(leg * targets.size() + i)));
    return new ArrayRealVector(residuals).append(logs.mapMultiply(PULL));
  }

  private PddModel at(RealVector logs) {
    ToDoubleFunction<Free> factor =
        free ->
            calibration.fit().contains(free)
                ? FastMath.exp(logs.getEntry(calibration.fit().indexOf(free)))
                : 1;
    Portfolio held = start.portfolio();
    Line line = held.lines().get(0);
    // A free price follows the cost: apart, their effects would nearly cancel and stall the fit.
    double scale = factor.applyAsDouble(Free.COST);
    double cost = line.cost() * scale;
    Line moved =
        new Line(
            line.name(),
            line.security(),
            line.quantity(),
            cost,
            line.price()
                * (calibration.fit().contains(Free.PRICE)
                    ? scale * factor.applyAsDouble(Free.PRICE)
                    : 1),
            calibration.fit().contains(Free.VOLATILITY)
                ? Math.min(
                    3,
                    Math.max(LEAST_VOLATILITY, line.volatility())
                        * factor.applyAsDouble(Free.VOLATILITY))
                : line.volatility(),
            line.dividendYield(),
            Math.min(cost, line.provision()),
            line.drift());
    return start.with(
        new Portfolio(
            List.of(moved), held.correlation(), held.rateCorrelation(), false, held.riskPremium()));
  }
}

package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import dev.provisor.random.Seed;
import dev.provisor.surface.Grid;
import dev.provisor.surface.Regressors;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * The combined method. Each scenario is tried on a few points drawn at random, and a regression on
 * the shares gives its figures at the others.
 */
final class RegressionImputer implements ImputedPlan.Imputer {
  /** Points nearly in line give a wild surface, so each scenario takes the best of some draws. */
  private static final int CANDIDATES = 8;

  private static final int MOST_CANDIDATES = 200;
  private static final double SINGULAR = 1e-9;

  private final Seed seed;
  private final int factors;
  private final int count;
  private final double[][] terms;
  private final RealMatrix moments;

  RegressionImputer(Grid grid, Shortcut.Combined keys, int scenarios, Seed seed) {
    this.seed = seed;
    factors = keys.factors();
    int values = factors == 5 ? 3 : 2;
    Require.that(
        Math.min(grid.xs().size(), grid.ys().size()) >= values,
        "factors",
        message("allocation.fewShares", factors, values));
    int least = (int) Math.ceil((factors + 1.0) * scenarios / grid.size());
    Require.that(
        keys.scenarios() >= least && keys.scenarios() <= scenarios,
        "scenarios",
        message(
            "allocation.wrongScenarios", keys.scenarios(), least, scenarios, factors, factors + 1));
    count = (int) ((long) keys.scenarios() * grid.size() / scenarios);
    Regressors regressors = new Regressors(factors, grid.xs(), grid.ys());
    terms =
        grid.points().mapToObj(p -> regressors.at(grid.x(p), grid.y(p))).toArray(double[][]::new);
    moments = moments(grid.points().boxed().toList());
  }

  @Override
  public List<Integer> anchors() {
    return List.of();
  }

  @Override
  public List<Integer> points(int scenario) {
    PermutationSampler sampler =
        new PermutationSampler(seed.child(scenario).generator(), terms.length, count);
    List<Integer> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < (best.isEmpty() ? MOST_CANDIDATES : CANDIDATES); i++) {
      List<Integer> points = Arrays.stream(sampler.sample()).sorted().boxed().toList();
      double variance = predictionVariance(points);
      if (variance < least) {
        best = points;
        least = variance;
      }
    }
    return best.isEmpty() ? IntStream.range(0, terms.length).boxed().toList() : best;
  }

  @Override
  public double tried() {
    return count;
  }

  @Override
  public IntFunction<MetricSample> fill(GridResults results) {
    List<List<Integer>> tried =
        IntStream.range(0, results.scenarios()).mapToObj(this::points).toList();
    List<IntFunction<double[]>> fits =
        IntStream.range(0, results.scenarios())
            .mapToObj(s -> fit(results, s, tried.get(s)))
            .toList();
    return point ->
        MetricSample.of(
            results.scenarios(),
            s ->
                tried.get(s).contains(point)
                    ? results.metrics(point, s)
                    : fits.get(s).apply(point));
  }

  @Override
  public Message describe() {
    return message("allocation.regression", count, factors);
  }

  /** Fits the gaps from the first point, so that a figure that all share comes back exactly. */
  private IntFunction<double[]> fit(GridResults results, int scenario, List<Integer> points) {
    double[] first = results.metrics(points.get(0), scenario);
    double[][] gaps =
        points.stream()
            .map(point -> MathArrays.ebeSubtract(results.metrics(point, scenario), first))
            .toArray(double[][]::new);
    RealMatrix coefficients =
        new QRDecomposition(design(points)).getSolver().solve(MatrixUtils.createRealMatrix(gaps));
    return point -> MathArrays.ebeAdd(first, coefficients.preMultiply(terms[point]));
  }

  /** Of a regression on these points, summed over the grid, for a unit of noise. */
  private double predictionVariance(List<Integer> points) {
    DecompositionSolver solver = new LUDecomposition(moments(points), SINGULAR).getSolver();
    return solver.isNonSingular() ? solver.solve(moments).getTrace() : Double.POSITIVE_INFINITY;
  }

  private RealMatrix moments(List<Integer> points) {
    RealMatrix design = design(points);
    return design.transpose().multiply(design);
  }

  private RealMatrix design(List<Integer> points) {
    return MatrixUtils.createRealMatrix(
        points.stream().map(p -> terms[p]).toArray(double[][]::new));
  }
}

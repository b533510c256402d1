package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import dev.provisor.surface.Grid;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A neighbour as control variate. On the scenarios that a point has not met, each of its figures is
 * a + k times that of its anchor, fitted on those that it has. The mean of the filled sample is
 * then the usual estimator: its own mean, plus k times the anchor's mean over all less its mean
 * over those.
 */
final class ControlVariateImputer implements ImputedPlan.Imputer {
  /** With fewer scenarios, as after an interruption, a slope of 1 is safer than a fitted one. */
  private static final int FEWEST_FOR_SLOPE = 10;

  private final Grid grid;
  private final int few;
  private final int all;
  private final List<Integer> anchors;

  ControlVariateImputer(Grid grid, Shortcut.ControlVariate keys, int scenarios) {
    Require.between(keys.scenarios(), 1, scenarios, "scenarios");
    this.grid = grid.inSteps();
    few = keys.scenarios();
    all = scenarios;
    anchors = spread(grid, keys.anchors());
  }

  /** The middles of the blocks of a grid cut in some parts along each axis. */
  static List<Integer> spread(Grid grid, int parts) {
    Grid middles = new Grid(middles(grid.xs(), parts), middles(grid.ys(), parts));
    return middles.points().mapToObj(p -> grid.point(middles.x(p), middles.y(p))).toList();
  }

  @Override
  public List<Integer> anchors() {
    return anchors;
  }

  @Override
  public List<Integer> points(int scenario) {
    return isShared(scenario) ? grid.points().boxed().toList() : anchors;
  }

  @Override
  public double tried() {
    return anchors.size() + (grid.size() - anchors.size()) * (double) few / all;
  }

  @Override
  public IntFunction<MetricSample> fill(GridResults results) {
    return point -> anchors.contains(point) ? results.sample(point) : fill(results, point);
  }

  @Override
  public Message describe() {
    return message("allocation.controlVariate", anchors.size(), few);
  }

  private MetricSample fill(GridResults results, int point) {
    int anchor = grid.nearest(point, anchors);
    int[] shared = IntStream.range(0, results.scenarios()).filter(this::isShared).toArray();
    List<double[]> own = Arrays.stream(shared).mapToObj(s -> results.metrics(point, s)).toList();
    List<double[]> control =
        Arrays.stream(shared).mapToObj(s -> results.metrics(anchor, s)).toList();
    List<DoubleUnaryOperator> lines =
        IntStream.range(0, Metric.COUNT).mapToObj(f -> line(control, own, f)).toList();
    return MetricSample.of(
        results.scenarios(),
        scenario -> {
          if (isShared(scenario)) {
            return results.metrics(point, scenario);
          }
          double[] metrics = results.metrics(anchor, scenario);
          Arrays.setAll(metrics, f -> lines.get(f).applyAsDouble(metrics[f]));
          return metrics;
        });
  }

  private static DoubleUnaryOperator line(List<double[]> control, List<double[]> own, int metric) {
    SimpleRegression fit = new SimpleRegression();
    double gaps = 0;
    for (int i = 0; i < own.size(); i++) {
      fit.addData(control.get(i)[metric], own.get(i)[metric]);
      gaps += own.get(i)[metric] - control.get(i)[metric];
    }
    double gap = gaps / own.size();
    boolean fitted = own.size() >= FEWEST_FOR_SLOPE && Double.isFinite(fit.getSlope());
    return fitted ? fit::predict : value -> value + gap;
  }

  /** Spread evenly, from the first, so that batches cost alike and a run cut short has some. */
  private boolean isShared(int scenario) {
    return (long) scenario * few % all < few;
  }

  private static List<Double> middles(List<Double> axis, int parts) {
    List<Double> rising = axis.stream().sorted().toList();
    return IntStream.range(0, parts)
        .mapToObj(k -> rising.get((2 * k + 1) * rising.size() / (2 * parts)))
        .distinct()
        .toList();
  }
}

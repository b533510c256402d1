package dev.provisor.allocation;

import dev.provisor.keys.Require;
import dev.provisor.surface.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A neighbour as control variate. On the scenarios that a point has not met, each of its figures is
 * a + k times that of its anchor, fitted on those that it has. The mean of the filled draws is then
 * the usual estimator: its own mean, plus k times the anchor's mean over all less its mean over
 * those.
 */
final class Anchoring implements Filling.Filler {
  /** With fewer scenarios, as after an interruption, a slope of 1 is safer than a fitted one. */
  private static final int FEWEST_FOR_SLOPE = 10;

  private final Grid grid;
  private final int few;
  private final int all;
  private final List<Integer> anchors;

  Anchoring(Grid grid, Shortcut.ControlVariate keys, int scenarios) {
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
  public IntFunction<Draws> fill(Runs runs) {
    return point -> anchors.contains(point) ? runs.draws(point) : fill(runs, point);
  }

  @Override
  public String describe() {
    return String.format(
        "%s of the allocations met every scenario. Each of the others met %s, with the nearest of those as its control variate.",
        anchors.size(), few);
  }

  private Draws fill(Runs runs, int point) {
    int anchor = grid.nearest(point, anchors);
    int[] shared = IntStream.range(0, runs.scenarios()).filter(this::isShared).toArray();
    List<double[]> own = Arrays.stream(shared).mapToObj(s -> runs.figures(point, s)).toList();
    List<double[]> control = Arrays.stream(shared).mapToObj(s -> runs.figures(anchor, s)).toList();
    List<DoubleUnaryOperator> lines =
        IntStream.range(0, Figure.COUNT).mapToObj(f -> line(control, own, f)).toList();
    return Draws.of(
        runs.scenarios(),
        scenario -> {
          if (isShared(scenario)) {
            return runs.figures(point, scenario);
          }
          double[] figures = runs.figures(anchor, scenario);
          Arrays.setAll(figures, f -> lines.get(f).applyAsDouble(figures[f]));
          return figures;
        });
  }

  private static DoubleUnaryOperator line(List<double[]> control, List<double[]> own, int figure) {
    SimpleRegression fit = new SimpleRegression();
    double gaps = 0;
    for (int i = 0; i < own.size(); i++) {
      fit.addData(control.get(i)[figure], own.get(i)[figure]);
      gaps += own.get(i)[figure] - control.get(i)[figure];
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

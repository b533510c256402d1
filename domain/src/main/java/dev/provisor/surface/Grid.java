package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Every pair of a value of x and a value of y. Points are numbered with y moving fastest. */
public record Grid(List<Double> xs, List<Double> ys) {
  /** The most that are completed. */
  static final int MOST_POINTS = 40_000;

  public Grid {
    xs = List.copyOf(xs);
    ys = List.copyOf(ys);
  }

  public int size() {
    return xs.size() * ys.size();
  }

  /** Refuses a larger grid, as a fault of the block that gives it. */
  public void requireAtMost(int points) {
    Require.that(size() <= points, "", message("surface.largeGrid", size(), points));
  }

  public IntStream points() {
    return IntStream.range(0, size());
  }

  public double x(int point) {
    return xs.get(point / ys.size());
  }

  public double y(int point) {
    return ys.get(point % ys.size());
  }

  /** The point at two values of the axes. */
  public int point(double x, double y) {
    if (!xs.contains(x) || !ys.contains(y)) {
      throw new IllegalArgumentException(Point.place(x, y) + " is not on the grid");
    }
    return xs.indexOf(x) * ys.size() + ys.indexOf(y);
  }

  /** This grid with each axis counted in its own mean step, so that distances mean something. */
  public Grid inSteps() {
    return new Grid(inSteps(xs), inSteps(ys));
  }

  /** Of some points, the nearest to one; the first of equals. */
  public int nearest(int point, List<Integer> among) {
    return Collections.min(among, Comparator.comparingDouble(other -> distance(point, other)));
  }

  /** Up to {@code count} more points, each as far as can be from those taken before it. */
  public List<Integer> farthest(List<Integer> taken, int count) {
    double[] room = points().mapToDouble(p -> distance(p, nearest(p, taken))).toArray();
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < Math.min(count, size() - taken.size())) {
      int next = points().reduce((a, b) -> room[b] > room[a] + 1e-9 ? b : a).orElseThrow();
      chosen.add(next);
      Arrays.setAll(room, p -> Math.min(room[p], distance(p, next)));
    }
    return chosen;
  }

  /**
   * The mean, over the rows and columns of the grid, of the largest change of slope along each: on
   * evenly spaced values, the largest second difference.
   */
  double roughness(Surface surface) {
    DoubleStream rows = ys.stream().mapToDouble(y -> sharpestBend(xs, x -> surface.at(x, y)));
    DoubleStream columns = xs.stream().mapToDouble(x -> sharpestBend(ys, y -> surface.at(x, y)));
    return DoubleStream.concat(rows, columns).average().orElseThrow();
  }

  private static double sharpestBend(List<Double> axis, DoubleUnaryOperator curve) {
    double[] at = axis.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    double[] values = Arrays.stream(at).map(curve).toArray();
    IntToDoubleFunction slope = i -> (values[i + 1] - values[i]) / (at[i + 1] - at[i]);
    return step(axis)
        * IntStream.range(1, at.length - 1)
            .mapToDouble(i -> Math.abs(slope.applyAsDouble(i) - slope.applyAsDouble(i - 1)))
            .max()
            .orElse(0);
  }

  private double distance(int a, int b) {
    return FastMath.hypot(x(a) - x(b), y(a) - y(b));
  }

  private static List<Double> inSteps(List<Double> axis) {
    double first = Collections.min(axis);
    double step = step(axis);
    return axis.stream().map(value -> (value - first) / step).toList();
  }

  private static double step(List<Double> axis) {
    return axis.size() < 2
        ? 1
        : (Collections.max(axis) - Collections.min(axis)) / (axis.size() - 1);
  }
}

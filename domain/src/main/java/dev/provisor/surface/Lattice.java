package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** Known values at every crossing of some values of x and of y, both rising. */
record Lattice(double[] xs, double[] ys, RealMatrix values) {
  /** Refuses points that leave a crossing unknown. */
  static Lattice of(List<Point> points) {
    double[] xs = points.stream().mapToDouble(Point::x).distinct().sorted().toArray();
    double[] ys = points.stream().mapToDouble(Point::y).distinct().sorted().toArray();
    RealMatrix values = MatrixUtils.createRealMatrix(xs.length, ys.length).scalarAdd(Double.NaN);
    for (Point point : points) {
      values.setEntry(
          Arrays.binarySearch(xs, point.x()), Arrays.binarySearch(ys, point.y()), point.value());
    }
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        if (Double.isNaN(values.getEntry(i, j))) {
          throw new BadInput("points", message("surface.holeInLattice", xs[i], ys[j]));
        }
      }
    }
    return new Lattice(xs, ys, values);
  }

  /** The same curve drawn along y, then along x. */
  Surface joinedBy(AxisCurve curve) {
    return (x, y) -> {
      double[] section = values.operate(curve.weights(ys, y));
      return MathArrays.linearCombination(curve.weights(xs, x), section);
    };
  }

  /** The mean of the corners of the cell around a place, each weighted by 1 / distance. */
  double inverseDistance(double x, double y, DoubleBinaryOperator distance) {
    double sum = 0;
    double total = 0;
    for (int i : around(xs, x)) {
      for (int j : around(ys, y)) {
        double away = distance.applyAsDouble(x - xs[i], y - ys[j]);
        if (away == 0) {
          return values.getEntry(i, j);
        }
        sum += values.getEntry(i, j) / away;
        total += 1 / away;
      }
    }
    return sum / total;
  }

  /** The nodes each side of a value; on a node, that one alone. */
  private static int[] around(double[] nodes, double at) {
    int found = Arrays.binarySearch(nodes, at);
    if (found >= 0 || nodes.length == 1) {
      return new int[] {Math.max(0, found)};
    }
    int left = AxisCurve.interval(nodes, at);
    return new int[] {left, left + 1};
  }
}

package dev.provisor.surface;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/** A curve through known values along one axis. Each is a weighted sum of those values. */
public enum AxisCurve {
  LINEAR,
  /** Lagrange's polynomial through every node. */
  POLYNOMIAL,
  /** Between two nodes, a blend of the two parabolas that pass through both and a neighbour. */
  PIECEWISE_POLYNOMIAL,
  /** The parabola of least squares. */
  QUADRATIC;

  /** The weight of each of some rising nodes in the curve's value at a place. */
  double[] weights(double[] nodes, double at) {
    if (nodes.length <= 2) {
      return lagrange(nodes, 0, nodes.length, at);
    }
    return switch (this) {
      case LINEAR -> lagrange(nodes, interval(nodes, at), 2, at);
      case POLYNOMIAL -> lagrange(nodes, 0, nodes.length, at);
      case PIECEWISE_POLYNOMIAL -> blend(nodes, at);
      case QUADRATIC -> leastSquares(nodes, at);
    };
  }

  /** The node that opens the interval around a place, or the nearest interval. */
  static int interval(double[] nodes, double at) {
    int left = 0;
    while (left + 2 < nodes.length && nodes[left + 1] <= at) {
      left++;
    }
    return left;
  }

  private static double[] blend(double[] nodes, double at) {
    int left = interval(nodes, at);
    double[] before = lagrange(nodes, Math.max(0, left - 1), 3, at);
    double[] after = lagrange(nodes, Math.min(nodes.length - 3, left), 3, at);
    double share = (at - nodes[left]) / (nodes[left + 1] - nodes[left]);
    Arrays.setAll(before, i -> before[i] + share * (after[i] - before[i]));
    return before;
  }

  private static double[] lagrange(double[] nodes, int first, int count, double at) {
    double[] weights = new double[nodes.length];
    for (int i = first; i < first + count; i++) {
      weights[i] = 1;
      for (int j = first; j < first + count; j++) {
        weights[i] *= i == j ? 1 : (at - nodes[j]) / (nodes[i] - nodes[j]);
      }
    }
    return weights;
  }

  /** With the origin at the place, the value there is the constant term. */
  private static double[] leastSquares(double[] nodes, double at) {
    double span = nodes[nodes.length - 1] - nodes[0];
    double[][] powers =
        Arrays.stream(nodes)
            .map(node -> (node - at) / span)
            .mapToObj(u -> new double[] {1, u, u * u})
            .toArray(double[][]::new);
    return new QRDecomposition(MatrixUtils.createRealMatrix(powers))
        .getSolver()
        .getInverse()
        .getRow(0);
  }
}

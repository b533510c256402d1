package dev.provisor.random;

import org.apache.commons.math3.util.FastMath;

/**
 * The principal components of a random walk, largest first, in closed form. Fed to them, the first
 * few coordinates of a Sobol point decide most of a path.
 */
public record PrincipalComponents(int steps) {
  /**
   * The weight of a component in the unit-variance increment of a step. The matrix is orthogonal.
   */
  public double loading(int step, int component) {
    return 2 / Math.sqrt(2.0 * steps + 1) * FastMath.cos((2 * step + 1) * angle(component));
  }

  /** The variance of a component, summed over the points of the walk. */
  public double variance(int component) {
    double sine = 2 * FastMath.sin(angle(component));
    return 1 / (sine * sine);
  }

  private double angle(int component) {
    return (2 * component + 1) * Math.PI / (2 * (2.0 * steps + 1));
  }
}

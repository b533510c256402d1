package dev.provisor.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * The five values of a parameter at which a figure is computed, and the weights that turn them into
 * derivatives. The slope is exact up to degree four, which allows wide bumps: across the jump of an
 * impairment, the variance of a difference grows as its bump shrinks.
 *
 * @param bump from one value to the next; negative for a one-sided stencil that goes down
 */
record Stencil(double bump, boolean central) {
  /** The base, then four bumped values. */
  static final int LEGS = 5;

  private static final int MOST_HALVINGS = 10;

  private static final Weights CENTRAL =
      new Weights(
          new int[] {0, -1, 1, -2, 2},
          new int[] {0, -8, 8, 1, -1},
          new int[] {0, -6, 6, 0, 0},
          new int[] {0, 16, 16, -1, -1});

  private static final Weights ONE_SIDED =
      new Weights(
          new int[] {0, 1, 2, 3, 4},
          new int[] {0, 48, -36, 16, -3},
          new int[] {0, 24, -6, 0, 0},
          new int[] {0, -104, 114, -56, 11});

  /** In twelfths, on each leg's difference from the base. */
  private record Weights(int[] steps, int[] slope, int[] roughSlope, int[] curvature) {}

  /**
   * Central where it can be, otherwise one-sided with the same reach, otherwise narrower.
   *
   * @param allows whether the parameter may be moved by so much
   * @return empty if it can move neither way
   */
  static Optional<Stencil> fitting(double bump, DoublePredicate allows) {
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      double step = bump / (1 << halvings);
      for (Stencil stencil :
          List.of(
              new Stencil(step, true),
              new Stencil(step / 2, false),
              new Stencil(-step / 2, false))) {
        if (IntStream.range(1, LEGS).mapToDouble(stencil::shift).allMatch(allows)) {
          return Optional.of(stencil);
        }
      }
    }
    return Optional.empty();
  }

  /** What a leg adds to the parameter. */
  double shift(int leg) {
    return weights().steps[leg] * bump;
  }

  /** In a word, for tables. */
  String side() {
    return central ? "central" : bump > 0 ? "up" : "down";
  }

  double slope(double[] legs) {
    return weigh(weights().slope, legs) / bump;
  }

  /** What the outer legs add to the slope of the three inner ones. */
  double correction(double[] legs) {
    return slope(legs) - weigh(weights().roughSlope, legs) / bump;
  }

  double curvature(double[] legs) {
    return weigh(weights().curvature, legs) / bump / bump;
  }

  private Weights weights() {
    return central ? CENTRAL : ONE_SIDED;
  }

  private static double weigh(int[] twelfths, double[] legs) {
    double sum = 0;
    for (int leg = 1; leg < LEGS; leg++) {
      sum += twelfths[leg] * (legs[leg] - legs[0]);
    }
    return sum / 12;
  }
}

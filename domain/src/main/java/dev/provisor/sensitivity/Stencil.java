package dev.provisor.sensitivity;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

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
  private static final int[] CENTRAL_STEPS = {0, -1, 1, -2, 2};

  // In twelfths, for derivatives 1 to 4, on each bumped leg's difference from the base.
  private static final int[][] CENTRAL = {
    {-8, 8, 1, -1}, {16, 16, -1, -1}, {12, -12, -6, 6}, {-48, -48, 12, 12}
  };
  private static final int[][] ONE_SIDED = {
    {48, -36, 16, -3}, {-104, 114, -56, 11}, {108, -144, 84, -18}, {-48, 72, -48, 12}
  };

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

  /**
   * The same, for a move that throws {@link BadInput} when it goes too far.
   *
   * @param key blamed if it can move neither way
   */
  static Stencil accepted(double bump, DoubleConsumer move, String key) {
    DoublePredicate allows =
        shift -> {
          try {
            move.accept(shift);
            return true;
          } catch (BadInput refused) {
            return false;
          }
        };
    return fitting(bump, allows)
        .orElseThrow(() -> new BadInput(key, message("sensitivity.immovable")));
  }

  /** What a leg adds to the parameter. */
  double shift(int leg) {
    return (central ? CENTRAL_STEPS[leg] : leg) * bump;
  }

  /** For rows of some labels, then the size of a bump and its {@link #side}. */
  static Table.Builder table(Column... labels) {
    Stream<Column> own =
        Stream.of(
            Column.plain("bump", message("sensitivity.step")),
            Column.plain("side", message("sensitivity.side")));
    return Table.of(
        "bumps", message("sensitivity.steps"), Stream.concat(Stream.of(labels), own).toList());
  }

  String side() {
    return central ? "central" : bump > 0 ? "up" : "down";
  }

  /** Of order 1 to 4, from the figure on each leg. */
  double derivative(int order, double[] legs) {
    int[] twelfths = (central ? CENTRAL : ONE_SIDED)[order - 1];
    double sum = 0;
    for (int leg = 1; leg < LEGS; leg++) {
      sum += twelfths[leg - 1] * (legs[leg] - legs[0]);
    }
    return sum / 12 / FastMath.pow(bump, order);
  }

  /** What a fifth derivative of 1 takes from the slope. */
  double error() {
    return FastMath.pow(bump, 4) / (central ? 30 : 5);
  }
}

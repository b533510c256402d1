package dev.provisor.surface;

import dev.provisor.keys.BadInput;
import dev.provisor.stats.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How far some figures are from the true ones. */
public record Misfit(int count, double squares, double largest) {
  /** The most lines of each axis that a back-test leaves out in turn. */
  private static final int MOST_FOLDS = 10;

  public static Misfit of(DoubleStream errors) {
    double[] all = errors.map(Math::abs).toArray();
    return new Misfit(
        all.length, Arrays.stream(all).map(e -> e * e).sum(), Arrays.stream(all).max().orElse(0));
  }

  static Misfit of(Surface surface, List<Point> truth) {
    return of(errors(surface, truth));
  }

  /**
   * The error of a method on points that it has not seen: those held out, or else the inner rows
   * and columns of the known points, each left out in turn.
   */
  static Misfit backtest(Method method, List<Point> known, List<Point> heldOut) {
    return heldOut.isEmpty()
        ? of(
            DoubleStream.concat(leftOut(method, known, Point::x), leftOut(method, known, Point::y)))
        : of(method.fit(known), heldOut);
  }

  /** The root mean square; empty if nothing was compared. */
  public Optional<Double> typical() {
    return ifTested(Math.sqrt(squares / count));
  }

  /** A figure of this misfit, unless nothing was compared. */
  Optional<Double> ifTested(double figure) {
    return count == 0 ? Optional.empty() : Optional.of(figure);
  }

  /** An estimate with this error added as an independent one; twice over to its interval. */
  public Estimate widen(Estimate estimate) {
    return estimate.blurred(typical().orElse(0.0), 2);
  }

  private static DoubleStream errors(Surface surface, List<Point> truth) {
    return truth.stream().mapToDouble(point -> surface.at(point.x(), point.y()) - point.value());
  }

  private static DoubleStream leftOut(
      Method method, List<Point> known, ToDoubleFunction<Point> axis) {
    double[] lines = known.stream().mapToDouble(axis).distinct().sorted().toArray();
    int stride = 1 + Math.max(0, lines.length - 3) / MOST_FOLDS;
    return IntStream.iterate(1, i -> i < lines.length - 1, i -> i + stride)
        .mapToDouble(i -> lines[i])
        .flatMap(line -> without(method, known, point -> axis.applyAsDouble(point) == line));
  }

  private static DoubleStream without(Method method, List<Point> known, Predicate<Point> out) {
    try {
      Surface surface = method.fit(known.stream().filter(out.negate()).toList());
      return errors(surface, known.stream().filter(out).toList());
    } catch (BadInput tooFewLeft) {
      return DoubleStream.empty();
    }
  }
}

package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** Turns an indicator into points, from 0 at its worst value to the most at its best. */
public record Score(
    @Key(
            doc =
                "linear: between the extremes of the grid. clamped: between worst and best. concave: the square root of either. Without it, clamped if worst and best are given.")
        Optional<Shape> shape,
    @Key(doc = "Value that earns nothing.") Optional<Double> worst,
    @Key(doc = "Value that earns every point.") Optional<Double> best,
    @Key(doc = "Most points. 0 leaves the indicator out.", orElse = "50") double points) {
  public enum Shape {
    LINEAR,
    CLAMPED,
    CONCAVE
  }

  public Score {
    shape =
        Optional.of(
            shape.orElse(worst.isPresent() || best.isPresent() ? Shape.CLAMPED : Shape.LINEAR));
    Require.between(points, 0, 1e6, "points");
    worst.ifPresent(value -> Require.between(value, -100, 100, "worst"));
    best.ifPresent(value -> Require.between(value, -100, 100, "best"));
    if (shape.get() == Shape.LINEAR) {
      Require.that(
          worst.isEmpty() && best.isEmpty(), "shape", message("allocation.linearWithEnds"));
    } else if (shape.get() == Shape.CLAMPED || worst.isPresent() || best.isPresent()) {
      Require.that(worst.isPresent(), "worst", message("allocation.missingEnd"));
      Require.that(best.isPresent(), "best", message("allocation.missingEnd"));
    }
  }

  /** Refuses ends that are the wrong way round for an indicator. */
  void check(boolean moreIsBetter, String key) {
    if (worst.isPresent() && best.isPresent()) {
      Require.that(
          moreIsBetter ? best.get() > worst.get() : best.get() < worst.get(),
          key + ".best",
          message("allocation.endsReversed", best.get(), moreIsBetter, worst.get()));
    }
  }

  /**
   * The score of each value. If they are all alike and no ends are given, each earns every point.
   */
  double[] of(double[] values, boolean moreIsBetter) {
    double least = StatUtils.min(values);
    double most = StatUtils.max(values);
    double from = worst.orElse(moreIsBetter ? least : most);
    double to = best.orElse(moreIsBetter ? most : least);
    return Arrays.stream(values)
        .map(value -> from == to ? 1 : Math.max(0, Math.min(1, (value - from) / (to - from))))
        .map(share -> points * (shape.orElseThrow() == Shape.CONCAVE ? Math.sqrt(share) : share))
        .toArray();
  }
}

package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Inline;
import dev.provisor.keys.Range;
import dev.provisor.keys.Require;
import java.util.List;
import java.util.stream.IntStream;

/** The values of one parameter of a grid: a list, or a range. */
@Inline
public sealed interface Axis {
  int MOST_VALUES = 500;

  List<Double> values();

  /** Values given one by one. */
  record Listed(List<Double> values) implements Axis {
    public Listed {
      Require.size(values, 1, MOST_VALUES, "");
      values.forEach(value -> Require.between(value, -Point.LARGEST, Point.LARGEST, ""));
      values = values.stream().map(value -> value + 0.0).toList();
      Require.distinct(values, "");
    }
  }

  /** Values given as a range. */
  record Spaced(Range range) implements Axis {
    public Spaced {
      Require.between(range.from(), -Point.LARGEST, Point.LARGEST, "from");
      Require.between(range.to(), -Point.LARGEST, Point.LARGEST, "to");
      Require.between(range.count(), 2, MOST_VALUES, "count");
      Require.that(
          Math.abs(range.to() - range.from()) > 1e-9 * Math.abs(range.from()),
          "to",
          message("surface.emptyAxis", range.to()));
    }

    @Override
    public List<Double> values() {
      return IntStream.range(0, range.count()).mapToObj(i -> range.value(i).doubleValue()).toList();
    }
  }
}

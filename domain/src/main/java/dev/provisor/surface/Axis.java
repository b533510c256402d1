package dev.provisor.surface;

import dev.provisor.keys.Inline;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import java.math.BigDecimal;
import java.math.MathContext;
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
  record Spaced(Steps steps) implements Axis {
    @Override
    public List<Double> values() {
      return IntStream.range(0, steps.count()).mapToObj(steps::value).toList();
    }
  }

  /** Evenly spaced values, both ends included. */
  record Steps(
      @Key(doc = "First value.") double from,
      @Key(doc = "Last value.") double to,
      @Key(doc = "How many values.") int count) {
    public Steps {
      Require.between(from, -Point.LARGEST, Point.LARGEST, "from");
      Require.between(to, -Point.LARGEST, Point.LARGEST, "to");
      Require.between(count, 2, MOST_VALUES, "count");
      Require.that(
          Math.abs(to - from) > 1e-9 * Math.abs(from),
          "to",
          "found " + Names.of(to) + ", expected a value other than the first");
    }

    /** Rounded, so that it equals what a user would type. */
    private double value(int index) {
      double value = (from * (count - 1 - index) + to * index) / (count - 1);
      boolean zero = Math.abs(value) < 1e-14 * Math.abs(to - from);
      return zero ? 0 : new BigDecimal(value, new MathContext(14)).doubleValue();
    }
  }
}

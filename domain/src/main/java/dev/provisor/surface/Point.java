package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;

/** A known value of a surface. */
public record Point(
    @Key(doc = "Value of the first parameter.") double x,
    @Key(doc = "Value of the second parameter.") double y,
    @Key(doc = "Figure found there.") double value) {
  static final double LARGEST = 1e100;

  public Point {
    Require.between(x, -LARGEST, LARGEST, "x");
    Require.between(y, -LARGEST, LARGEST, "y");
    Require.between(value, -LARGEST, LARGEST, "value");
    // Adding zero turns -0 into 0, which sorting and searching tell apart.
    x += 0.0;
    y += 0.0;
  }

  static Message place(double x, double y) {
    return message("surface.place", x, y);
  }
}

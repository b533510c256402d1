package dev.provisor.keys;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks for the constructors of records. Each refuses NaN and infinities. */
public final class Require {
  private Require() {}

  public static void that(boolean holds, String key, String problem) {
    if (!holds) {
      throw new BadInput(key, problem);
    }
  }

  public static void finite(double value, String key) {
    check(true, value, key, "a number");
  }

  public static void positive(double value, String key) {
    check(value > 0, value, key, "a number above 0");
  }

  public static void notNegative(double value, String key) {
    check(value >= 0, value, key, "0 or more");
  }

  /** Both ends are allowed. */
  public static void between(double value, double low, double high, String key) {
    if (!(value >= low && value <= high)) {
      throw refusal(value, key, "a number from " + Names.of(low) + " to " + Names.of(high));
    }
  }

  /** As {@link #between}, for a figure that people also quote in percent. */
  public static void fraction(double value, double low, double high, String key) {
    if (!(value >= low && value <= high)) {
      double meant = value / 100;
      boolean inPercent = meant >= low && meant <= high;
      throw refusal(
          value,
          key,
          "a fraction from "
              + Names.of(low)
              + " to "
              + Names.of(high)
              + (inPercent
                  ? " (for " + Names.of(value) + "%, write " + Names.of(meant) + ")"
                  : ""));
    }
  }

  /** An interest rate, a yield or a drift, a year. */
  public static void rate(double value, String key) {
    fraction(value, -0.5, 0.5, key);
  }

  /** The volatility of a price, a year. */
  public static void volatility(double value, String key) {
    fraction(value, 0, 3, key);
  }

  /** A probability that is neither 0 nor 1, such as the level of a quantile. */
  public static void level(double value, String key) {
    fraction(value, 0, 1, key);
    check(value > 0 && value < 1, value, key, "a fraction strictly between 0 and 1");
  }

  /** That of an interval. */
  public static void confidence(double value, String key) {
    fraction(value, 0.5, 0.999999, key);
  }

  public static void size(Collection<?> values, int least, int most, String key) {
    if (values.size() < least || values.size() > most) {
      throw new BadInput(
          key, "found " + values.size() + " entries, expected from " + least + " to " + most);
    }
  }

  public static void distinct(Collection<?> values, String key) {
    Set<Object> seen = new HashSet<>();
    for (Object value : values) {
      if (!seen.add(value)) {
        throw new BadInput(key, "found " + value + " twice, expected each once");
      }
    }
  }

  /** Some constants of an enum: one at least, and none twice. */
  public static void choices(List<? extends Enum<?>> chosen, int most, String key) {
    size(chosen, 1, most, key);
    distinct(chosen.stream().map(Names::of).toList(), key);
  }

  private static void check(boolean holds, double value, String key, String expected) {
    if (!holds || !Double.isFinite(value)) {
      throw refusal(value, key, expected);
    }
  }

  private static BadInput refusal(double value, String key, String expected) {
    return new BadInput(key, "found " + Names.of(value) + ", expected " + expected);
  }
}

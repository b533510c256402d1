package dev.provisor.keys;

import dev.provisor.text.Literals;
import java.util.Locale;

/** How Java names are spelt in study files and results. */
public final class Names {
  private Names() {}

  /** {@code CLOSED_FORM} is {@code closed-form}. */
  public static String of(Enum<?> constant) {
    return Literals.of(constant);
  }

  /** {@code HullWhite} is {@code hull-white}, and {@code ModelPointStudy} {@code model-point}. */
  public static String of(Class<?> variant) {
    return variant
        .getSimpleName()
        .replaceFirst("Study$", "")
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-")
        .toLowerCase(Locale.ROOT);
  }

  /** A number as a user would type it: no exponent in ordinary ranges, no trailing zero. */
  public static String of(double number) {
    return Literals.of(number);
  }

  /** At most so many significant digits, and never an exponent. */
  public static String significant(double number, int digits) {
    return Literals.significant(number, digits);
  }

  /** A fitted or derived figure cut to so many decimals, for a sentence. */
  public static double rounded(double number, int decimals) {
    return Literals.rounded(number, decimals);
  }

  /** 0.025 is {@code 2.5%}. */
  public static String percent(double share) {
    return of(100 * share) + "%";
  }
}

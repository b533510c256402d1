package dev.provisor.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Values as a study file spells them, in any language. */
public final class Literals {
  private Literals() {}

  /** {@code CLOSED_FORM} is {@code closed-form}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A number as a user would type it: no exponent in ordinary ranges, no trailing zero. */
  public static String of(double number) {
    double size = Math.abs(number);
    if (size != 0 && !(size >= 1e-7 && size < 1e15)) {
      return Double.toString(number);
    }
    return significant(number, 12);
  }

  public static double rounded(double number, int decimals) {
    return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** At most so many significant digits, and never an exponent. */
  public static String significant(double number, int digits) {
    return new BigDecimal(number, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}

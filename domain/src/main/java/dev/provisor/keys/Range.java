package dev.provisor.keys;

import java.math.BigDecimal;
import java.math.MathContext;

/** Evenly spaced values, both ends included. */
public record Range(
    @Key(doc = "First value.") double from,
    @Key(doc = "Last value.") double to,
    @Key(doc = "How many values.") int count) {
  private static final int MOST_VALUES = 1_000_000;

  /** Few enough digits for a value to read, and to equal, what a user would type. */
  private static final MathContext TYPED = new MathContext(14);

  public Range {
    Require.finite(from, "from");
    Require.finite(to, "to");
    Require.between(count, 2, MOST_VALUES, "count");
  }

  /** From 0. */
  public BigDecimal value(int index) {
    BigDecimal early = BigDecimal.valueOf(from).multiply(BigDecimal.valueOf(count - 1L - index));
    BigDecimal late = BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index));
    return early.add(late).divide(BigDecimal.valueOf(count - 1L), TYPED).stripTrailingZeros();
  }
}

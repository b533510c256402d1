package dev.provisor.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** A simulated figure, with its standard error and its confidence interval. */
public record Estimate(double value, double stdError, double low, double high) {
  public Estimate {
    if (!Double.isFinite(value + stdError + low + high)) {
      throw new Overflow();
    }
  }

  public static Estimate exact(double value) {
    return new Estimate(value, 0, value, value);
  }

  /** The interval that reaches {@code width} standard errors each side. */
  public static Estimate around(double value, double stdError, double width) {
    return new Estimate(value, stdError, value - width * stdError, value + width * stdError);
  }

  /** A share of independent draws, with Wilson's interval, which stays open at 0 and at 1. */
  public static Estimate ofShare(double found, double draws, double confidence) {
    double share = Math.max(0, Math.min(1, found));
    double width = Gaussian.width(confidence);
    double slack = width * width / draws;
    double centre = (share + slack / 2) / (1 + slack);
    double half = Math.sqrt(slack * share * (1 - share) + slack * slack / 4) / (1 + slack);
    return new Estimate(
            share, half / width, Math.min(share, centre - half), Math.max(share, centre + half))
        .within(0, 1);
  }

  public double halfWidth() {
    return (high - low) / 2;
  }

  /** The longer side of the interval, so that value ± margin covers it. */
  public double margin() {
    return Math.max(high - value, value - low);
  }

  /**
   * The decimals that are worth showing; -2 for hundreds. They give the margin one digit, or two if
   * it starts with 1, 2 or 3.
   */
  public int decimals() {
    BigDecimal margin = new BigDecimal(margin(), new MathContext(15)).round(new MathContext(1));
    margin = margin.stripTrailingZeros();
    return margin.scale() + (margin.unscaledValue().intValue() <= 3 ? 1 : 0);
  }

  /** The value to those decimals, or whole if it has no error. */
  public double rounded() {
    return margin() == 0
        ? value
        : BigDecimal.valueOf(value).setScale(decimals(), RoundingMode.HALF_UP).doubleValue();
  }

  public Estimate times(double factor) {
    return new Estimate(
        value * factor,
        stdError * Math.abs(factor),
        Math.min(low * factor, high * factor),
        Math.max(low * factor, high * factor));
  }

  public Estimate plus(double constant) {
    return new Estimate(value + constant, stdError, low + constant, high + constant);
  }

  /** The difference from an estimate whose error is independent of this one's. */
  public Estimate minus(Estimate other) {
    double difference = value - other.value;
    double half = FastMath.hypot(halfWidth(), other.halfWidth());
    return new Estimate(
        difference, FastMath.hypot(stdError, other.stdError), difference - half, difference + half);
  }

  /** Makes room on each side for a bias of at most this size. The standard error stays. */
  public Estimate widened(double bias) {
    return new Estimate(value, stdError, low - bias, high + bias);
  }

  /** Takes in an independent error, whose own interval reaches {@code width} times it each side. */
  public Estimate blurred(double error, double width) {
    return minus(around(0, error, width));
  }

  /** Cuts the figure and its interval to the range where the true value is known to lie. */
  public Estimate within(double least, double most) {
    DoubleUnaryOperator cut = x -> Math.max(least, Math.min(most, x));
    return new Estimate(
        cut.applyAsDouble(value), stdError, cut.applyAsDouble(low), cut.applyAsDouble(high));
  }

  public boolean covers(double truth) {
    return low <= truth && truth <= high;
  }
}

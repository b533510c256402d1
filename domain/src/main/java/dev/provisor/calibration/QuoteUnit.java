package dev.provisor.calibration;

import java.math.BigDecimal;
import java.util.Optional;

/** What the figures of a grid of quotes are, and their scale. */
public enum QuoteUnit {
  NORMAL_BP(Measure.NORMAL_VOLATILITY, -4),
  NORMAL_PERCENT(Measure.NORMAL_VOLATILITY, -2),
  NORMAL(Measure.NORMAL_VOLATILITY, 0),
  BLACK_PERCENT(Measure.BLACK_VOLATILITY, -2),
  BLACK(Measure.BLACK_VOLATILITY, 0),
  PRICE_BP(Measure.PRICE, -4),
  PRICE_PERCENT(Measure.PRICE, -2),
  PRICE(Measure.PRICE, 0);

  /** One of the three keys of an {@link OptionQuote}. */
  public enum Measure {
    NORMAL_VOLATILITY,
    BLACK_VOLATILITY,
    PRICE
  }

  private final Measure measure;
  private final int power;

  QuoteUnit(Measure measure, int power) {
    this.measure = measure;
    this.power = power;
  }

  public Measure measure() {
    return measure;
  }

  /** The power of ten that turns a figure into a fraction. */
  public int power() {
    return power;
  }

  OptionQuote quote(double figure, Optional<Double> strike, Optional<Double> strikeOffset) {
    Optional<Double> value =
        Optional.of(BigDecimal.valueOf(figure).scaleByPowerOfTen(power).doubleValue());
    return new OptionQuote(
        strike,
        value.filter(any -> measure == Measure.PRICE),
        value.filter(any -> measure == Measure.NORMAL_VOLATILITY),
        value.filter(any -> measure == Measure.BLACK_VOLATILITY),
        strikeOffset);
  }
}

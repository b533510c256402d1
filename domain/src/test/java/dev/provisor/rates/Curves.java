package dev.provisor.rates;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Curves that tests share. */
public final class Curves {
  /** Five zero-coupon rates, with constant forward rates between them. */
  public static final Curve SMALL =
      Curve.of(
          List.of(
              new Quote(1, 0.0318),
              new Quote(2, 0.033),
              new Quote(5, 0.0313),
              new Quote(10, 0.0309),
              new Quote(20, 0.0277)));

  /** EIOPA's euro curve of 31 December 2022, no volatility adjustment, years 1 to 20. */
  private static final double[] EURO = {
    0.03176, 0.03295, 0.03203, 0.03152, 0.03131, 0.0311, 0.03091, 0.03086, 0.03088, 0.03092,
    0.031, 0.03085, 0.03071, 0.03053, 0.03022, 0.02974, 0.02916, 0.02859, 0.02807, 0.02765
  };

  private Curves() {}

  /** That curve, extrapolated with the alpha that EIOPA published. */
  public static Curve eiopa() {
    return new Curve(euro(), Instrument.ZERO, smithWilson(Optional.of(0.120275)), 0);
  }

  static List<Quote> euro() {
    return IntStream.range(0, EURO.length).mapToObj(i -> new Quote(i + 1, EURO[i])).toList();
  }

  static Extrapolation.SmithWilson smithWilson(Optional<Double> alpha) {
    return new Extrapolation.SmithWilson(0.0345, alpha, Optional.empty(), Optional.empty(), 0);
  }
}

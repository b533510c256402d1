package dev.provisor.rates;

import java.util.stream.IntStream;

/**
 * A swap of notional 1 that starts at a future date, on a single curve. With one period, the option
 * to enter it is a caplet.
 *
 * @param period the years between fixed payments
 */
public record Swap(double start, double period, int payments) {
  /** Today's value of a fixed rate of 1. */
  public double annuity(TermStructure curve) {
    return IntStream.rangeClosed(1, payments)
        .mapToDouble(i -> period * curve.discount(date(i)))
        .sum();
  }

  /** The fixed rate at which the swap is worth nothing. */
  public double rate(TermStructure curve) {
    return (curve.discount(start) - curve.discount(end())) / annuity(curve);
  }

  /** Today's price of the option to pay a fixed rate. */
  public double payerOption(SwaptionModel model, double strike) {
    return model.payerOption(this, strike);
  }

  public double end() {
    return date(payments);
  }

  /** The date of a payment, from 1. Number 0 is the start. */
  public double date(int payment) {
    return start + payment * period;
  }
}

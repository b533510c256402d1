package dev.provisor.rates;

import dev.provisor.stats.Gaussian;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * A swap of notional 1 that starts at a future date, on a single curve. With one period, the option
 * to enter it is a caplet.
 *
 * @param period the years between fixed payments
 */
public record Swap(double start, double period, int payments) {
  /** A standard normal variable lies beyond this with a negligible probability, 2e-33. */
  private static final double NORMAL_BOUND = 12;

  /** Caps an exponent, so that flows of both signs cannot overflow into NaN. */
  private static final double LARGEST_EXPONENT = 600;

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

  /**
   * Today's price of the option to pay a fixed rate. One normal variable moves every bond at the
   * start, so the option is exercised above one value z of it (Jamshidian). The price is the sum
   * over the flows of flow x P(date) x N(-z - s), where s is the standard deviation, at the start,
   * of the log price of the flow's bond.
   */
  public double payerOption(GaussianRate model, double strike) {
    Decay decay = new Decay(model.speed());
    double deviation = model.volatility() * Math.sqrt(decay.variance(start));
    double[] values = new double[payments + 1];
    double[] bondDeviations = new double[payments + 1];
    for (int i = 0; i <= payments; i++) {
      double flow = i == 0 ? 1 : -strike * period - (i == payments ? 1 : 0);
      values[i] = flow * model.discount(date(i));
      bondDeviations[i] = deviation * decay.integral(i * period);
    }
    UnivariateFunction swap =
        z ->
            IntStream.rangeClosed(0, payments)
                .mapToDouble(
                    i ->
                        values[i]
                            * FastMath.exp(
                                Math.min(
                                    LARGEST_EXPONENT,
                                    -bondDeviations[i] * (z + bondDeviations[i] / 2))))
                .sum();
    double low = -NORMAL_BOUND - bondDeviations[payments];
    double exerciseBoundary =
        swap.value(low) >= 0
            ? low
            : swap.value(NORMAL_BOUND) <= 0
                ? NORMAL_BOUND
                : new BrentSolver(1e-12).solve(1000, swap, low, NORMAL_BOUND);
    return IntStream.rangeClosed(0, payments)
        .mapToDouble(i -> values[i] * Gaussian.cdf(-exerciseBoundary - bondDeviations[i]))
        .sum();
  }

  public double end() {
    return date(payments);
  }

  private double date(int payment) {
    return start + payment * period;
  }
}

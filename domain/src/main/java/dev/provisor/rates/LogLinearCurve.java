package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * Constant forward rates between dates: ln P(t) = ln P(date) - forward (t - date), from the last
 * date before t. The first date is today, and the last rate goes on for ever.
 */
final class LogLinearCurve implements TermStructure {
  private static final double LARGEST_FORWARD = 2;

  private final double[] dates;
  private final double[] logDiscounts;
  private final double[] forwards;

  private LogLinearCurve(List<Quote> quotes) {
    dates = new double[quotes.size()];
    logDiscounts = new double[dates.length];
    forwards = new double[dates.length];
    Arrays.setAll(dates, i -> i == 0 ? 0 : quotes.get(i - 1).maturity());
  }

  /** Finds each forward rate in turn, so that the quote which ends its period is repriced. */
  static LogLinearCurve bootstrap(List<Quote> quotes, Instrument instrument) {
    LogLinearCurve curve = new LogLinearCurve(quotes);
    for (int i = 0; i < quotes.size(); i++) {
      Quote quote = quotes.get(i);
      double length = quote.maturity() - curve.dates[i];
      curve.forwards[i] =
          instrument == Instrument.ZERO
              ? (curve.logDiscounts[i] + quote.maturity() * FastMath.log1p(quote.rate())) / length
              : curve.swapForward(i, quote);
      if (i + 1 < quotes.size()) {
        curve.logDiscounts[i + 1] = curve.logDiscounts[i] - curve.forwards[i] * length;
      }
    }
    return curve;
  }

  @Override
  public double logDiscount(double maturity) {
    int i = period(maturity);
    return logDiscounts[i] - forwards[i] * (maturity - dates[i]);
  }

  @Override
  public double forward(double maturity) {
    return forwards[period(maturity)];
  }

  private double swapForward(int period, Quote quote) {
    Map<Double, Double> flows = Instrument.SWAP.flows(quote);
    UnivariateFunction mispricing =
        forward -> {
          double price = -1;
          for (Map.Entry<Double, Double> flow : flows.entrySet()) {
            double known = Math.min(flow.getKey(), dates[period]);
            price +=
                flow.getValue()
                    * FastMath.exp(logDiscount(known) - forward * (flow.getKey() - known));
          }
          return price;
        };
    Require.that(
        mispricing.value(-LARGEST_FORWARD) > 0 && mispricing.value(LARGEST_FORWARD) < 0,
        "rates",
        message("rates.swapUnpriced", quote.maturity()));
    return new BrentSolver(1e-15, 1e-16)
        .solve(500, mispricing, -LARGEST_FORWARD, LARGEST_FORWARD, quote.rate());
  }

  /** A date that rounding left just before a period's start belongs to that period. */
  private int period(double maturity) {
    int found = Arrays.binarySearch(dates, maturity + 1e-12);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }
}

package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A volatility that is constant over each of some periods. The last period never ends. */
public record PiecewiseVolatility(List<Period> periods) {
  private static final int MOST_PERIODS = 200;

  /** A period, which starts where the one before it ends. */
  public record Period(
      @Key(doc = "End of the period, in years from today.") double until,
      @Key(doc = "Volatility over the period, a year.") double volatility) {
    public Period {
      Require.between(until, 1e-3, 150, "until");
      Require.volatility(volatility, "volatility");
    }
  }

  /** The periods under a key, in order. Two that end together are refused. */
  public static List<Period> sorted(List<Period> periods, String key) {
    Require.size(periods, 1, MOST_PERIODS, key);
    return Maturities.sorted(periods, Period::until, key);
  }

  /** The integral of the squared volatility from one time to another. */
  public double variance(double from, double to) {
    return integral(volatility -> volatility * volatility, from, to);
  }

  /** The mean of the volatility from one time to a later one. */
  public double mean(double from, double to) {
    return integral(volatility -> volatility, from, to) / (to - from);
  }

  /** The times, strictly between two others, at which a new period starts. */
  public double[] changes(double from, double to) {
    return periods.stream()
        .limit(periods.size() - 1L)
        .mapToDouble(Period::until)
        .filter(time -> time > from && time < to)
        .toArray();
  }

  /** The time from which the list says nothing new. */
  public double end() {
    return periods.get(periods.size() - 1).until();
  }

  /** A phrase for the report. */
  public Message describe() {
    return message(
        "rates.piecewiseVolatility",
        periods.size(),
        periods.get(0).volatility(),
        periods.get(periods.size() - 1).volatility());
  }

  private double integral(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    double start = from;
    for (int i = 0; i < periods.size() && start < to; i++) {
      Period period = periods.get(i);
      double end = i == periods.size() - 1 ? to : Math.min(to, period.until());
      if (end > start) {
        sum += function.applyAsDouble(period.volatility()) * (end - start);
        start = end;
      }
    }
    return sum;
  }
}

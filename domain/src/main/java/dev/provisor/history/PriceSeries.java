package dev.provisor.history;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.accounting.Monitoring;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The past prices of one security, on any days, oldest first. Each is above zero. */
public final class PriceSeries {
  private static final double DAYS_A_YEAR = 365.25;

  private final int[] days;
  private final double[] prices;

  /** A price and its date. */
  public record Quote(LocalDate date, double price) {}

  /** Takes strictly rising days, counted from 1970-01-01. The arrays must not change afterwards. */
  public PriceSeries(int[] days, double[] prices) {
    this.days = days;
    this.prices = prices;
  }

  public int size() {
    return days.length;
  }

  public LocalDate date(int position) {
    return LocalDate.ofEpochDay(days[position]);
  }

  public double price(int position) {
    return prices[position];
  }

  /** Returns the last price of a series that is not empty. */
  public Quote last() {
    return quote(size() - 1);
  }

  /** Returns the prices from a day on. */
  public PriceSeries since(LocalDate first) {
    int from = countUpTo(first.minusDays(1));
    return new PriceSeries(
        Arrays.copyOfRange(days, from, size()), Arrays.copyOfRange(prices, from, size()));
  }

  /** Returns the number of prices on or before a day. */
  public int countUpTo(LocalDate day) {
    int found = Arrays.binarySearch(days, (int) day.toEpochDay());
    return found < 0 ? -found - 1 : found + 1;
  }

  /** Returns the median number of days between two prices: 1 for a share, 7 for a weekly fund. */
  public int usualSpacing() {
    int[] spacings = new int[Math.max(0, size() - 1)];
    Arrays.setAll(spacings, i -> days[i + 1] - days[i]);
    Arrays.sort(spacings);
    return spacings.length == 0 ? 1 : spacings[(spacings.length - 1) / 2];
  }

  /**
   * Returns the standard deviation of the log returns, times the root of their number in a year. It
   * takes three prices or more.
   */
  public double volatility() {
    int count = size() - 1;
    double[] logs = Arrays.stream(prices).map(StrictMath::log).toArray();
    double mean = (logs[count] - logs[0]) / count;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double deviation = logs[i + 1] - logs[i] - mean;
      squares += deviation * deviation;
    }
    double years = (days[count] - days[0]) / DAYS_A_YEAR;
    return Math.sqrt(squares / (count - 1) * count / years);
  }

  /**
   * Returns the highest price that counts so far in the window of the first closing, the earliest
   * if several are equal. Under weekly or monthly monitoring, each look sees the last price that
   * the window holds by then.
   */
  public Optional<Quote> high(ClosingCalendar calendar, Monitoring monitoring) {
    LocalDate closing = calendar.firstClosing();
    int first = countUpTo(ClosingCalendar.windowOpens(closing).minusDays(1));
    IntStream seen =
        switch (monitoring) {
          case CONTINUOUS, DAILY -> IntStream.range(first, countUpTo(calendar.today()));
          case WEEKLY, MONTHLY ->
              seenAt(ClosingCalendar.looks(closing, monitoring), calendar.today());
        };
    return seen.filter(position -> position >= first)
        .boxed()
        .reduce((best, next) -> prices[next] > prices[best] ? next : best)
        .map(this::quote);
  }

  int day(int position) {
    return days[position];
  }

  /** Returns the log return from each price to the next. */
  double[] logReturns() {
    double[] returns = new double[size() - 1];
    Arrays.setAll(returns, i -> FastMath.log(prices[i + 1] / prices[i]));
    return returns;
  }

  private IntStream seenAt(List<LocalDate> looks, LocalDate today) {
    return looks.stream().filter(day -> !day.isAfter(today)).mapToInt(day -> countUpTo(day) - 1);
  }

  private Quote quote(int position) {
    return new Quote(date(position), prices[position]);
  }
}

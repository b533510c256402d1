package dev.provisor.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.accounting.Monitoring;
import dev.provisor.stats.CorrelationMatrix;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastPricesTest {
  private static final double[][] WEEKLY = {
    {97, 94, 94, 94, 97, 99, 95, 93, 94, 98, 97, 94, 91, 95, 94, 90, 88, 84, 83, 81},
    {100, 98, 94, 96, 96, 97, 96, 90, 92, 95, 97, 92, 92, 93, 93, 88, 90, 89, 91, 91},
    {101, 101, 99, 100, 105, 104, 104, 102, 105, 107, 107, 105, 104, 104, 107, 101, 98, 93, 95, 93},
    {97, 93, 94, 92, 88, 90, 87, 86, 86, 85, 85, 88, 87, 84, 79, 79, 78, 78, 77, 76}
  };

  /** NumPy: the deviation of the log returns, with ddof 1, times the root of 365.25 / 7. */
  @Test
  void theVolatilityOfWeeklyPricesIsAnnualised() {
    assertThat(weekly().get(0).volatility()).isCloseTo(0.202100450873, within(1e-11));
  }

  /** NumPy, from the definitions of pi, theta, rho and gamma, entry by entry. */
  @Test
  void completeSeriesGiveLedoitAndWolfsEstimate() {
    PastCorrelations found = new PastCorrelations(weekly());

    assertThat(found.shrinkage()).isCloseTo(0.2202247, within(1e-6));
    assertThat(found.between(0, 1)).isCloseTo(0.4175631, within(3e-6));
    assertThat(found.between(3, 2)).isCloseTo(-0.3626744, within(3e-6));
    assertThat(PastCorrelations.mean(weekly())).isCloseTo(0.1278566, within(1e-6));
  }

  /**
   * Every true correlation is 0.6. Filling with zeros would give the late listing and the weekly
   * fund 0.27. Each has 2,000 returns, so a standard error near 0.015.
   */
  @Test
  void lateListingsHolidaysAndWeeklyValuesKeepTheirCorrelation() {
    List<IntPredicate> calendars =
        List.of(
            day -> true,
            day -> true,
            day -> day % 23 != 0,
            day -> day >= 8_000,
            day -> day % 5 == 2);
    List<PriceSeries> series = market(10_000, 0.6, calendars);
    double[][] returns = AlignedReturns.of(series);

    for (int other = 1; other < calendars.size(); other++) {
      assertThat(LedoitWolf.dot(returns[0], returns[other]) / returns[0].length)
          .isCloseTo(0.6, within(0.045));
      assertThat(series.get(other).volatility()).isCloseTo(0.01 * Math.sqrt(365.25), within(0.01));
    }
  }

  @Test
  void aLateListingIsNotTiedToALineThatItDoesNotFollow() {
    List<PriceSeries> series = market(10_000, 0, List.of(day -> true, day -> day >= 8_000));

    assertThat(new PastCorrelations(series).between(0, 1)).isCloseTo(0, within(0.07));
  }

  @Test
  void theMatrixIsValidWithMoreSecuritiesThanDatesAndNoCommonCalendar() {
    Random random = new Random(3);
    List<IntPredicate> calendars = new ArrayList<>();
    for (int i = 0; i < 70; i++) {
      int listed = random.nextInt(35);
      int period = 2 + random.nextInt(9);
      calendars.add(day -> day >= listed && day % period != 0);
    }
    PastCorrelations found = new PastCorrelations(market(40, 0.8, calendars));
    double[][] entries = new double[70][70];
    for (int i = 0; i < 70; i++) {
      int row = i;
      Arrays.setAll(entries[i], column -> found.between(row, column));
    }

    assertThat(new CorrelationMatrix(entries).smallestEigenvalue()).isPositive();
  }

  @Test
  void aSecurityWithNoPricesHasTheMeanCorrelation() {
    PriceSeries none = new PriceSeries(new int[0], new double[0]);
    PastCorrelations found =
        new PastCorrelations(Stream.concat(weekly().stream(), Stream.of(none)).toList());

    assertThat(IntStream.range(0, 4).mapToDouble(i -> found.between(i, 4)).sum() / 4)
        .isCloseTo(PastCorrelations.mean(weekly()), within(1e-5));
  }

  /** 1 July 2026 is a Wednesday. The 9th is the Thursday before a Friday that has no price. */
  @ParameterizedTest
  @CsvSource({
    "DAILY, 2026-07-01",
    "CONTINUOUS, 2026-07-01",
    "WEEKLY, 2026-07-09",
    "MONTHLY, 2026-07-31"
  })
  void theHighIsThatOfTheLooksInTheWindow(Monitoring monitoring, LocalDate expected) {
    int[] days =
        Stream.of("06-30", "07-01", "07-03", "07-09", "07-31", "08-04", "08-06")
            .mapToInt(day -> (int) LocalDate.parse("2026-" + day).toEpochDay())
            .toArray();
    PriceSeries series = new PriceSeries(days, new double[] {99, 90, 70, 80, 75, 85, 95});
    ClosingCalendar calendar =
        new ClosingCalendar(
            Optional.of(LocalDate.of(2026, 8, 5)), Optional.empty(), Optional.empty());

    assertThat(series.high(calendar, monitoring).map(PriceSeries.Quote::date)).contains(expected);
  }

  private static List<PriceSeries> weekly() {
    int[] days = IntStream.range(0, WEEKLY[0].length).map(week -> 7 * week).toArray();
    return Stream.of(WEEKLY).map(prices -> new PriceSeries(days, prices)).toList();
  }

  /** Walks with a daily deviation of 1% and one correlation, each seen on its own days. */
  private static List<PriceSeries> market(int length, double correlation, List<IntPredicate> seen) {
    Random random = new Random(1);
    double[] common = new double[length];
    Arrays.setAll(common, day -> Math.sqrt(correlation) * random.nextGaussian());
    List<PriceSeries> all = new ArrayList<>();
    for (IntPredicate calendar : seen) {
      double[] logs = new double[length];
      for (int day = 1; day < length; day++) {
        double own = Math.sqrt(1 - correlation) * random.nextGaussian();
        logs[day] = logs[day - 1] + 0.01 * (common[day] + own);
      }
      int[] days = IntStream.range(0, length).filter(calendar).toArray();
      all.add(
          new PriceSeries(days, IntStream.of(days).mapToDouble(d -> Math.exp(logs[d])).toArray()));
    }
    return all;
  }
}

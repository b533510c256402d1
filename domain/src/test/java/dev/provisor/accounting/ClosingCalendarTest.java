package dev.provisor.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosingCalendarTest {
  @ParameterizedTest
  @CsvSource({
    "2026-12-31, 12-31, false, 2026-12-31 2027-12-31",
    "2027-01-01, 12-31, false, 2027-12-31 2028-12-31",
    "2026-03-31, 12-31, true, 2026-06-30 2026-12-31 2027-06-30 2027-12-31",
    "2026-07-01, 2020-06-30, true, 2026-12-31 2027-06-30 2027-12-31 2028-06-30",
    "2027-01-15, 02-28, false, 2027-02-28 2028-02-29",
    "2026-04-06, 04-05, false, 2027-04-05 2028-04-05"
  })
  void closingsRunFromTheDateToTheSecondYearEnd(
      LocalDate date, String yearEnd, boolean halfYearly, String closings) {
    assertThat(
            new ClosingCalendar(Optional.of(date), Optional.of(yearEnd), Optional.of(halfYearly))
                .closings(2))
        .map(LocalDate::toString)
        .containsExactly(closings.split(" "));
  }

  /** The second half of 2022 began on a Friday and ended on a Saturday: 26 weeks and two days. */
  @Test
  void aWindowHoldsTheWeekdaysOfSixMonths() {
    LocalDate closing = LocalDate.of(2022, 12, 31);
    List<LocalDate> daily = ClosingCalendar.looks(closing, Monitoring.DAILY);
    assertThat(daily)
        .hasSize(131)
        .startsWith(LocalDate.of(2022, 7, 1))
        .endsWith(closing.minusDays(1));
    assertThat(ClosingCalendar.looks(closing, Monitoring.WEEKLY)).hasSize(27);
    assertThat(ClosingCalendar.looks(closing, Monitoring.MONTHLY))
        .map(LocalDate::getDayOfMonth)
        .containsExactly(29, 31, 30, 31, 30, 30);
  }

  @Test
  void aClosingOnAWeekendIsSettledOnTheFriday() {
    LocalDate closing = LocalDate.of(2022, 12, 31);
    assertThat(on(closing.minusDays(1)).isSettled(closing)).isTrue();
    assertThat(on(closing.minusDays(2)).isSettled(closing)).isFalse();
    assertThat(on(closing.minusDays(73)).time(closing)).isEqualTo(0.2);
  }

  private static ClosingCalendar on(LocalDate date) {
    return new ClosingCalendar(Optional.of(date), Optional.empty(), Optional.empty());
  }
}

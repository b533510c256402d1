package dev.provisor.accounting;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The date of a study, and the closings of the accounts that follow it. */
public record ClosingCalendar(
    @Key(
            doc =
                "Date of the prices. The first closing is the first on or after it. Without it, a study starts just after a year end.")
        Optional<LocalDate> date,
    @Key(doc = "Month and day on which the financial year ends, as 06-30. 12-31 if absent.")
        Optional<String> yearEnd,
    @Key(doc = "Whether the accounts also close at mid-year.") Optional<Boolean> halfYearly) {
  public static final ClosingCalendar UNDATED =
      new ClosingCalendar(Optional.empty(), Optional.empty(), Optional.empty());

  private static final int WINDOW_MONTHS = 6;
  private static final double DAYS_A_YEAR = 365;

  public ClosingCalendar {
    date.ifPresent(day -> Require.between(day.getYear(), 1900, 2200, "date"));
    yearEnd.ifPresent(ClosingCalendar::monthDay);
    Require.that(
        date.isPresent() || (yearEnd.isEmpty() && halfYearly.isEmpty()),
        "date",
        message("accounting.calendarNeedsDate"));
  }

  public int closingsPerYear() {
    return halfYearly.orElse(false) ? 2 : 1;
  }

  /** The closings of a dated study, from the first up to the last of some year ends. */
  public List<LocalDate> closings(int years) {
    List<LocalDate> closings = new ArrayList<>();
    int months = 12 / closingsPerYear();
    YearMonth month = YearMonth.of(today().getYear() - 1, yearEndDay().getMonth());
    for (int left = years; left > 0; month = month.plusMonths(months)) {
      LocalDate closing = closingIn(month);
      if (!closing.isBefore(today())) {
        closings.add(closing);
        left -= isYearEnd(closing) ? 1 : 0;
      }
    }
    return closings;
  }

  public LocalDate firstClosing() {
    return closings(1).get(0);
  }

  public boolean isYearEnd(LocalDate closing) {
    return closing.getMonth() == yearEndDay().getMonth();
  }

  /**
   * Whether no price is still to come before a closing, so that nothing of it is left to chance.
   */
  public boolean isSettled(LocalDate closing) {
    return !lastWeekday(closing).isAfter(today());
  }

  /** Whether every closing up to the last of some year ends is settled. */
  public boolean areSettled(int years) {
    return closings(years).stream().allMatch(this::isSettled);
  }

  /** The years from the date to a day, at 365 days each; 0 for a day that has passed. */
  public double time(LocalDate day) {
    return Math.max(0, ChronoUnit.DAYS.between(today(), day)) / DAYS_A_YEAR;
  }

  /** The first day of a closing's window: the day after the same date six months before. */
  public static LocalDate windowOpens(LocalDate closing) {
    return closing.minusMonths(WINDOW_MONTHS).plusDays(1);
  }

  /**
   * The days of a window on which the price counts: every weekday, each Friday, or the last weekday
   * of each month. The last weekday of the window always does.
   */
  public static List<LocalDate> looks(LocalDate closing, Monitoring monitoring) {
    LocalDate last = lastWeekday(closing);
    return windowOpens(closing)
        .datesUntil(last.plusDays(1))
        .filter(
            day ->
                day.equals(last)
                    || switch (monitoring) {
                      case CONTINUOUS, DAILY -> day.equals(lastWeekday(day));
                      case WEEKLY -> day.getDayOfWeek() == DayOfWeek.FRIDAY;
                      case MONTHLY -> day.equals(lastWeekday(YearMonth.from(day).atEndOfMonth()));
                    })
        .toList();
  }

  /** The day itself, or the Friday before a Saturday or a Sunday. */
  public static LocalDate lastWeekday(LocalDate day) {
    return day.minusDays(Math.max(0, day.getDayOfWeek().getValue() - DayOfWeek.FRIDAY.getValue()));
  }

  /** The date, which the study must have. */
  public LocalDate today() {
    return date.orElseThrow();
  }

  /** A year that ends with its month has every closing at a month's end. */
  private LocalDate closingIn(YearMonth month) {
    MonthDay end = yearEndDay();
    return end.getDayOfMonth() >= end.getMonth().minLength()
        ? month.atEndOfMonth()
        : month.atDay(Math.min(end.getDayOfMonth(), month.lengthOfMonth()));
  }

  private MonthDay yearEndDay() {
    return yearEnd.map(ClosingCalendar::monthDay).orElse(MonthDay.of(12, 31));
  }

  /** A year before the month and the day is allowed, and ignored. */
  private static MonthDay monthDay(String text) {
    try {
      return MonthDay.parse("--" + text.replaceFirst("^\\d{4}-", ""));
    } catch (DateTimeException e) {
      throw new BadInput("yearEnd", message("accounting.monthAndDay", text));
    }
  }
}

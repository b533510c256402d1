package dev.provisor.impairment;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.accounting.Monitoring;
import dev.provisor.scenarios.ObservationWindow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The time up to a closing, as a simulation sees it.
 *
 * @param window the part of the closing's window that lies ahead of the period's start
 * @param countsStart whether the price at the period's start is in the window too
 */
record ClosingPeriod(ObservationWindow window, boolean countsStart, boolean isYearEnd) {
  /** The periods up to the last of some year ends. */
  static List<ClosingPeriod> of(ClosingCalendar calendar, int years, Monitoring monitoring) {
    if (calendar.date().isEmpty()) {
      return ObservationWindow.yearly(years, monitoring).stream()
          .map(window -> new ClosingPeriod(window, false, true))
          .toList();
    }
    List<ClosingPeriod> periods = new ArrayList<>();
    LocalDate start = calendar.today();
    for (LocalDate closing : calendar.closings(years)) {
      List<LocalDate> looks = ClosingCalendar.looks(closing, monitoring);
      LocalDate end = looks.get(looks.size() - 1);
      double from =
          Math.max(
              calendar.time(start),
              calendar.time(ClosingCalendar.windowOpens(closing).minusDays(1)));
      double[] ahead =
          looks.stream()
              .mapToDouble(calendar::time)
              .filter(time -> time > from && monitoring.isDiscrete())
              .toArray();
      periods.add(
          new ClosingPeriod(
              new ObservationWindow(from, calendar.time(end), ahead),
              looks.contains(ClosingCalendar.lastWeekday(start)),
              calendar.isYearEnd(closing)));
      start = end;
    }
    return periods;
  }
}

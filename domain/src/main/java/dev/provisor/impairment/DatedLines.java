package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.time.LocalDate;
import java.util.List;

/** Checks the keys of the lines that only a dated study can honour. */
final class DatedLines {
  private DatedLines() {}

  static void check(List<Line> lines, Rule rule, ClosingCalendar calendar) {
    LocalDate opens =
        calendar
            .date()
            .map(day -> ClosingCalendar.windowOpens(calendar.firstClosing()))
            .orElse(LocalDate.MAX);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      try {
        Require.that(
            calendar.date().isPresent()
                || (line.past().high().isEmpty() && line.treatment().equals(Treatment.NONE)),
            "",
            message("impairment.lineNeedsDate"));
        line.treatment().check(rule);
        if (calendar.date().isPresent() && line.past().highDate().isPresent()) {
          LocalDate day = line.past().highDate().get();
          Require.that(
              !day.isBefore(opens) && !day.isAfter(calendar.today()),
              "highDate",
              message("impairment.highOutsideWindow", day, opens, calendar.today()));
        }
      } catch (BadInput error) {
        throw error.under("portfolio.lines." + i);
      }
    }
  }
}

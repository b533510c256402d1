package dev.provisor.validation;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Gaussian;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Says whether a set is fit for use: how far its deflated prices are from today's, whatever the
 * cause.
 *
 * @param prices the results that have a tolerance; at least one
 */
record ToleranceTable(List<CheckResult> prices, long scenarios, double confidence) {
  /** More scenarios than this are no remedy, and the figure is left out. */
  private static final double MOST_SCENARIOS = 1e9;

  /** Takes the advice on how to make sampling error smaller. */
  void show(Message remedies, Findings.Builder findings) {
    findings.table(table());
    List<CheckResult> beyond = beyond(prices);
    if (beyond.isEmpty()) {
      findings.answer(message("validation.allWithin"));
      return;
    }
    CheckResult worst = worst(beyond);
    findings.answer(
        message(
            "validation.beyond",
            beyond.size(),
            firstYear(beyond).orElseThrow(),
            worst.place(),
            1 + worst.gap()));
    if (beyond.stream().anyMatch(result -> result.verdict() != Verdict.FAIL)) {
      findings.warn(message("validation.beyondByChance", needed(prices), confidence, remedies));
    }
  }

  private Table table() {
    Table.Builder table =
        Table.of(
            "tolerance",
            message("validation.tolerances"),
            Column.plain("subject", message("validation.subject")),
            Column.percent("tolerance", message("validation.tolerance")),
            Column.percent("gap", message("validation.largestGap")),
            Column.plain("year", message("validation.year")),
            Column.plain("beyond", message("validation.yearsBeyond")),
            Column.plain("firstYear", message("validation.firstYear")),
            Column.plain("needed", message("validation.needed")),
            Column.plain("fit", message("validation.fit")));
    Map<Message, List<CheckResult>> subjects =
        prices.stream()
            .collect(
                Collectors.groupingBy(
                    result -> result.check().subject(), LinkedHashMap::new, Collectors.toList()));
    subjects.forEach(
        (subject, years) -> {
          CheckResult worst = worst(years);
          List<CheckResult> beyond = beyond(years);
          table.row(
              subject,
              worst.tolerance(),
              worst.gap(),
              worst.check().year(),
              beyond.size(),
              firstYear(beyond),
              needed(years),
              message("validation.yes", beyond.isEmpty()));
        });
    return table.build();
  }

  /** The size at which the interval of each price, taken alone, is as narrow as its tolerance. */
  private Optional<Double> needed(List<CheckResult> results) {
    double widest =
        results.stream()
            .mapToDouble(
                r -> r.simulated().stdError() / r.check().expected() / r.tolerance().orElseThrow())
            .max()
            .orElseThrow();
    double ratio = Gaussian.width(confidence) * widest;
    double count = Math.max(1, Math.ceil(scenarios * ratio * ratio / 100)) * 100;
    return Optional.of(count).filter(size -> size <= MOST_SCENARIOS);
  }

  private static List<CheckResult> beyond(List<CheckResult> results) {
    return results.stream().filter(CheckResult::isBeyondTolerance).toList();
  }

  private static Optional<Integer> firstYear(List<CheckResult> results) {
    return results.stream().map(result -> result.check().year()).min(Comparator.naturalOrder());
  }

  private static CheckResult worst(List<CheckResult> results) {
    return Collections.max(results, Comparator.comparingDouble(result -> Math.abs(result.gap())));
  }
}

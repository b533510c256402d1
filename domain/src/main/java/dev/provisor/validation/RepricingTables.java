package dev.provisor.validation;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import dev.provisor.validation.Repricing.Instrument;
import dev.provisor.validation.Repricing.Terms;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Reports the market consistency of a set.
 *
 * @param leftOut the quotes that the scenarios cannot price
 */
record RepricingTables(List<RepricingResult> results, List<Message> leftOut) {
  /** Those that have a price to be compared with. */
  List<RepricingResult> tests() {
    return results.stream().filter(result -> result.option().isTest()).toList();
  }

  void show(Findings.Builder findings) {
    if (!leftOut.isEmpty()) {
      findings.warn(message("validation.leftOut", leftOut.size(), leftOut.get(0)));
    }
    if (results.isEmpty()) {
      return;
    }
    findings.detail(table()).assume(message("validation.volatilities"));
    Map<Boolean, List<RepricingResult>> swaptions =
        results.stream()
            .collect(
                Collectors.partitioningBy(
                    r -> r.option().terms().instrument() == Instrument.SWAPTION));
    map(true, swaptions.getOrDefault(true, List.of()), findings);
    map(false, swaptions.getOrDefault(false, List.of()), findings);
    List<RepricingResult> compared = results.stream().filter(r -> r.gap().isPresent()).toList();
    if (compared.isEmpty()) {
      return;
    }
    RepricingResult worst = Collections.max(compared, Comparator.comparing(RepricingTables::size));
    findings.answer(
        message(
            "validation.repriced",
            compared.size(),
            isQuoted(compared),
            compared.stream().filter(RepricingResult::isBeyondTolerance).count(),
            worst.tolerance(),
            worst.gap().orElseThrow(),
            worst.place()));
    long offMarket = compared.stream().filter(r -> r.verdict() == Verdict.OFF_MARKET).count();
    if (offMarket > 0) {
      findings.warn(message("validation.offMarket", offMarket));
    }
    if (compared.stream().anyMatch(result -> result.verdict() == Verdict.IMPRECISE)) {
      findings.warn(message("validation.impreciseOptions"));
    }
  }

  private Table table() {
    Table.Builder table =
        Table.of(
            "repricing",
            message("validation.repricing"),
            Column.plain("instrument", message("validation.instrument")),
            Column.plain("subject", message("validation.subject")),
            Column.plain("expiry", message("validation.expiry")),
            Column.plain("tenor", message("validation.tenor")),
            Column.percent("strike", message("validation.strike")),
            Column.percent("market", message("validation.market")),
            Column.percent("model", message("validation.model")),
            Column.percent("simulated", message("validation.simulated")),
            Column.percent("gap", message("validation.gap")),
            Column.plain("verdict", message("validation.verdict")));
    for (RepricingResult result : results) {
      Terms terms = result.option().terms();
      table.row(
          terms.instrument(),
          terms.subject(),
          terms.expiry(),
          terms.tenor(),
          terms.strike(),
          result.option().market(),
          result.model(),
          result.simulated(),
          result.gap(),
          result.option().isTest() ? result.verdict() : Cell.EMPTY);
    }
    return table.build();
  }

  /**
   * The size of each gap, and the largest where strikes share a tile. With nothing to compare, the
   * volatilities themselves.
   */
  private static void map(boolean swaptions, List<RepricingResult> all, Findings.Builder findings) {
    if (all.isEmpty()) {
      return;
    }
    boolean gaps = all.stream().anyMatch(result -> result.gap().isPresent());
    Map<List<Object>, Double> tiles = new LinkedHashMap<>();
    for (RepricingResult result : all) {
      Terms terms = result.option().terms();
      List<Object> tile =
          List.of(terms.expiry(), swaptions ? terms.tenor().orElseThrow() : terms.family());
      (gaps ? result.gap().map(Math::abs) : result.simulated().map(Estimate::value))
          .ifPresent(value -> tiles.merge(tile, value, Math::max));
    }
    String name = swaptions ? "swaptionMap" : "optionMap";
    String row = swaptions ? "tenor" : "option";
    String value = gaps ? "gap" : "volatility";
    Message title =
        gaps
            ? message("validation.gapMap", swaptions, isQuoted(all))
            : message("validation.volatilityMap", swaptions);
    Table.Builder table =
        Table.of(
            name,
            title,
            Column.plain("expiry", message("validation.expiry")),
            Column.plain(
                row, swaptions ? message("validation.tenor") : message("validation.option")),
            Column.percent(
                value, gaps ? message("validation.gap") : message("validation.simulated")));
    tiles.forEach((tile, figure) -> table.rowOf(tile, List.of(figure)));
    // The table stands even with no row: a study's file names must not depend on its draws.
    findings.detail(table.build());
    if (!tiles.isEmpty()) {
      findings.chart(new Chart.HeatMap(title, name, "expiry", row, value));
    }
  }

  private static boolean isQuoted(List<RepricingResult> results) {
    return results.stream().anyMatch(result -> result.option().market().isPresent());
  }

  private static double size(RepricingResult result) {
    return Math.abs(result.gap().orElseThrow());
  }
}

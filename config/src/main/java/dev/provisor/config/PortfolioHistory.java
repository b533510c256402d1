package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.accounting.Monitoring;
import dev.provisor.closing.ClosingStudy;
import dev.provisor.config.tables.FileOptions;
import dev.provisor.config.tables.HistoryNeeds;
import dev.provisor.config.tables.PriceFiles;
import dev.provisor.config.text.Places;
import dev.provisor.config.text.Trees;
import dev.provisor.impairment.Portfolio;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Completes the keys of a study from its portfolio's price history, before they are bound. It is
 * done for the whole study, since the date and the rule say which prices count.
 */
final class PortfolioHistory {
  static final String KEY = "history";

  private static final String PORTFOLIO = "portfolio";
  private static final String LINES = "lines";
  private static final Shape.Block SHAPE = new Shape.Block(Portfolio.class);
  private static final Shape.Block CALENDAR = new Shape.Block(ClosingCalendar.class);

  /** The keys of a study on which the values from its history depend. */
  private static final List<String> INPUTS =
      List.of(
          "date",
          "yearEnd",
          "halfYearly",
          "years",
          "rule.monitoring",
          "portfolio.lines",
          "portfolio.history",
          "portfolio.correlation");

  private final FileReferences files;
  private final PriceFiles prices;
  private @Nullable Filled last;

  /** The points of a sweep that leave the portfolio alone share what it became. */
  private record Filled(JsonNode given, HistoryNeeds needs, ObjectNode portfolio) {}

  PortfolioHistory(FileReferences files, PriceFiles prices) {
    this.files = files;
    this.prices = prices;
  }

  /** Whether a sweep over these paths may change what a history gives to the keys at a path. */
  static boolean variesWith(List<String> swept, String path) {
    List<String> steps = Places.steps(path);
    String study = String.join(".", steps.subList(0, steps.size() - 1));
    return steps.get(steps.size() - 1).equals(PORTFOLIO)
        && INPUTS.stream()
            .map(input -> Places.child(study, input))
            .anyMatch(
                input ->
                    swept.stream()
                        .anyMatch(
                            axis -> Places.covers(axis, input) || Places.covers(input, axis)));
  }

  /** Whether the keys of a portfolio name a history file. */
  static boolean isNamedIn(JsonNode portfolio) {
    return FileReferences.namesFile(portfolio.path(KEY), SHAPE.field(KEY).orElseThrow());
  }

  /** The keys of any block, completed if they are those of a study with a portfolio. */
  ObjectNode complete(ObjectNode study, Shape.Block block, String path, Places places) {
    if (!(study.get(PORTFOLIO) instanceof ObjectNode given)
        || block.field(PORTFOLIO).filter(field -> field.shape().equals(SHAPE)).isEmpty()) {
      return study;
    }
    boolean closing = block.type() == ClosingStudy.class;
    if (!isNamedIn(given) && !(closing && study.hasNonNull("date"))) {
      return study;
    }
    String at = Places.child(path, PORTFOLIO);
    String historyPath = Places.child(at, KEY);
    Binder binder = new Binder(files, places);
    binder.checkKeys(given, SHAPE.names(), at);
    JsonNode listed = files.value(given, SHAPE, SHAPE.field(LINES).orElseThrow(), at, places);
    ArrayNode lines = Trees.asList(listed);
    if (lines.isEmpty() || !lines.valueStream().allMatch(JsonNode::isObject)) {
      // The binder says what is wrong with them.
      return study;
    }
    Optional<FileOptions> options =
        Optional.of(given)
            .filter(PortfolioHistory::isNamedIn)
            .map(keys -> files.historyOptions(keys.path(KEY), historyPath, places));
    ObjectNode keys = study.objectNode().setAll(study);
    if (closing && !keys.hasNonNull("date")) {
      keys.put("date", prices.lastDate(lines, options.orElseThrow(), historyPath).toString());
    }
    HistoryNeeds needs = needs(keys, closing, binder, path);
    Filled filled = last;
    if (filled == null || !filled.needs.equals(needs) || !filled.given.equals(given)) {
      ObjectNode plain = given.objectNode().setAll(given);
      plain.set(LINES, lines);
      ObjectNode portfolio =
          options.map(file -> prices.fill(plain, needs, file, historyPath)).orElse(plain);
      filled = new Filled(given, needs, needs.settled() ? withVolatilities(portfolio) : portfolio);
      last = filled;
    }
    return keys.set(PORTFOLIO, filled.portfolio);
  }

  private static HistoryNeeds needs(ObjectNode study, boolean closing, Binder binder, String path) {
    ObjectNode dates = study.objectNode().setAll(study);
    ClosingCalendar calendar =
        (ClosingCalendar) binder.bind(dates.retain(CALENDAR.names()), CALENDAR, path);
    JsonNode watch = study.path("rule").path("monitoring");
    Monitoring monitoring =
        Trees.isAbsent(watch)
            ? Monitoring.DAILY
            : (Monitoring)
                binder.bind(
                    watch, Shape.of(Monitoring.class), Places.child(path, "rule.monitoring"));
    JsonNode years = study.path("years");
    boolean oneYear =
        !closing
            || Trees.isAbsent(years)
            || binder.bind(years, Shape.of(int.class), Places.child(path, "years")).equals(1);
    return new HistoryNeeds(calendar, monitoring, closing && oneYear && calendar.areSettled(1));
  }

  /** Nothing of a settled closing is simulated, so 0 may stand for a volatility not given. */
  private static ObjectNode withVolatilities(ObjectNode portfolio) {
    JsonNode given = portfolio.path(LINES);
    ArrayNode lines = portfolio.putArray(LINES);
    for (JsonNode line : given) {
      ObjectNode copy = lines.addObject().setAll((ObjectNode) line);
      if (!copy.hasNonNull("volatility")) {
        copy.put("volatility", 0);
      }
    }
    return portfolio;
  }
}

package dev.provisor.config.tables;

import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Brings the amounts of a table to one currency. A rate comes from the study, else from the row's
 * market value over its quantity times its price, else from a column of rates.
 */
final class Exchange {
  private static final MathContext SHOWN = new MathContext(6);

  /** A rate this many times from its usual level is doubted. */
  private static final double UNUSUAL = 3;

  /** A rate that a market value implies is that of the rate column if it is this near. */
  private static final double ROUNDING = 0.01;

  private final RecordTable table;
  private final AmountCurrencies currencies;
  private final List<Row> rows;
  private final ReadContext context;
  private final Map<String, BigDecimal> given = new HashMap<>();
  private final Set<String> found = new TreeSet<>();
  private final boolean usesColumn;
  private final String target;
  private final boolean inverted;

  Exchange(RecordTable table, AmountCurrencies currencies, List<Row> rows, ReadContext context) {
    this.table = table;
    this.currencies = currencies;
    this.rows = rows;
    this.context = context;
    context
        .options()
        .exchangeRates()
        .forEach((code, rate) -> given.put(code(code), BigDecimal.valueOf(rate)));
    for (Row row : rows) {
      currencies.keys().forEach(key -> found.add(major(currencies.of(row, key))));
    }
    // SimBEL has a column of rates, but adds up its amounts as they stand.
    usesColumn = !table.word(table.header().column("marketValue")).equals("valmarche");
    target = context.options().currency().map(Exchange::code).orElseGet(this::likeliestTarget);
    inverted = distanceFromUsual(-1) < distanceFromUsual(1);
  }

  static String code(String name) {
    return CurrencyCodes.of(name).orElse(name);
  }

  private static String major(String code) {
    return code.equals(CurrencyCodes.PENCE) ? CurrencyCodes.POUND : code;
  }

  /** The one that has no rate, or a rate of 1; else that of the totals; else the euro. */
  private String likeliestTarget() {
    Set<String> unrated = new TreeSet<>(found);
    unrated.remove("");
    given.keySet().forEach(code -> unrated.remove(major(code)));
    Set<String> ofTotals = new TreeSet<>();
    for (Row row : rows) {
      boolean implied =
          currencies.of(row, "marketValue").isEmpty()
              && currencies.ratio(row, "marketValue").filter(AmountCurrencies::isRate).isPresent();
      if (implied || hasRate(row)) {
        unrated.remove(major(currencies.ofRow(row)));
      }
      ofTotals.add(table.header().has("marketValue") ? currencies.stated(row, "marketValue") : "");
    }
    Set<String> candidates = unrated.size() == 1 ? unrated : ofTotals;
    return candidates.size() == 1 && !candidates.contains("")
        ? candidates.iterator().next()
        : CurrencyCodes.EURO;
  }

  /** How far the column of rates, or its inverse, lies from the usual levels. */
  private double distanceFromUsual(int exponent) {
    double distance = 0;
    for (Row row : rows) {
      Optional<BigDecimal> rate = quoted(row);
      double usual = CurrencyCodes.roughRate(major(currencies.ofRow(row)), target).orElse(1);
      if (rate.isPresent()) {
        distance +=
            Math.abs(exponent * StrictMath.log(rate.get().doubleValue()) - StrictMath.log(usual));
      }
    }
    return distance;
  }

  private Optional<BigDecimal> quoted(Row row) {
    return usesColumn && table.cell(row, "exchangeRate").isNumber()
        ? Optional.of(table.body().figure(row, table.header().column("exchangeRate")))
            .filter(rate -> rate.signum() > 0)
        : Optional.empty();
  }

  private boolean hasRate(Row row) {
    return quoted(row).filter(rate -> rate.compareTo(BigDecimal.ONE) != 0).isPresent();
  }

  boolean isForeign(Row row, String key) {
    String code = currencies.of(row, key);
    return !code.isEmpty() && !code.equals(target);
  }

  /** The currency in which a row is quoted, if it is not that of the results. */
  Optional<String> quotation(Row row) {
    String code = currencies.ofRow(row);
    return Optional.of(code.isEmpty() ? currencies.of(row, "price") : code)
        .filter(quoted -> !quoted.isEmpty() && !quoted.equals(target));
  }

  /** A row's number, with the rate of its quotation if the table or the study gives one. */
  InventoryRow source(Row row) {
    Optional<BigDecimal> rate = quotation(row).flatMap(code -> factorOf(code, row));
    return new InventoryRow(
        row.number(), target, rate.stream().mapToDouble(BigDecimal::doubleValue).findFirst());
  }

  /** What a figure is multiplied by. Empty if it is in another currency, with no rate. */
  Optional<BigDecimal> factor(Row row, String key) {
    if (!isForeign(row, key)) {
      return Optional.of(BigDecimal.ONE);
    }
    return factorOf(currencies.of(row, key), row);
  }

  private Optional<BigDecimal> factorOf(String code, Row row) {
    if (given.containsKey(code)) {
      return Optional.of(given.get(code));
    }
    return rate(row, major(code))
        .map(rate -> code.equals(CurrencyCodes.PENCE) ? rate.movePointLeft(2) : rate);
  }

  private Optional<BigDecimal> rate(Row row, String code) {
    if (code.equals(target) || given.containsKey(code)) {
      return Optional.of(given.getOrDefault(code, BigDecimal.ONE));
    }
    Optional<BigDecimal> implied =
        currencies
            .ratio(row, "marketValue")
            .filter(ratio -> !isForeign(row, "marketValue") && isForeign(row, "price"))
            .map(ratio -> new BigDecimal(ratio, MathContext.DECIMAL64));
    Optional<BigDecimal> quoted = quoted(row);
    Optional<BigDecimal> inverse =
        quoted.map(r -> BigDecimal.ONE.divide(r, MathContext.DECIMAL128));
    if (implied.isEmpty()) {
      return inverted ? inverse : quoted;
    }
    double wanted = implied.get().doubleValue();
    return quoted
        .filter(rate -> Math.abs(rate.doubleValue() / wanted - 1) < ROUNDING)
        .or(() -> inverse.filter(rate -> Math.abs(rate.doubleValue() / wanted - 1) < ROUNDING))
        .or(() -> implied);
  }

  /**
   * Says what was converted, and refuses what cannot be.
   *
   * @param keys those whose figures are read
   */
  void report(List<String> keys) {
    Map<String, BigDecimal> rates = new TreeMap<>();
    Map<String, List<Row>> unrated = new TreeMap<>();
    Map<String, String> converted = new LinkedHashMap<>();
    boolean certain = false;
    for (Row row : rows) {
      for (String key : keys) {
        if (isForeign(row, key) && table.cell(row, key).isNumber()) {
          String code = currencies.of(row, key);
          Optional<BigDecimal> factor = factor(row, key);
          if (factor.isPresent()) {
            rates.putIfAbsent(code, factor.get());
            converted.computeIfAbsent(key, table::column);
          } else {
            unrated.computeIfAbsent(major(code), c -> new ArrayList<>()).add(row);
            certain |= !table.isTotal(key) || !currencies.stated(row, key).isEmpty();
          }
        }
      }
    }
    if (!unrated.isEmpty()) {
      reportUnrated(unrated, certain || !rates.isEmpty());
    }
    if (!rates.isEmpty()) {
      reportRates(rates, String.join(", ", converted.values()));
    } else if (unrated.isEmpty()) {
      reportUnconverted(keys);
    }
    List<Row> unnamed =
        rows.stream()
            .filter(row -> hasRate(row) && currencies.ofRow(row).isEmpty())
            .filter(row -> keys.stream().noneMatch(key -> isForeign(row, key)))
            .toList();
    if (!unnamed.isEmpty()) {
      table
          .body()
          .warn(
              table.column("exchangeRate")
                  + " is not applied in "
                  + Sheet.numbers(unnamed)
                  + ", where no currency is named. Add a column currency.");
    }
    given.keySet().stream()
        .filter(code -> !found.contains(major(code)) && !code.equals(target))
        .sorted()
        .forEach(
            code ->
                table
                    .body()
                    .warn("the rate of " + code + " is not used: no amount is in " + code + "."));
  }

  /** A column of currencies beside totals alone may only say where each line is quoted. */
  private void reportUnrated(Map<String, List<Row>> unrated, boolean refused) {
    String where =
        unrated.entrySet().stream()
            .map(
                e ->
                    e.getKey()
                        + " ("
                        + Sheet.numbers(e.getValue().stream().distinct().toList())
                        + ")")
            .collect(Collectors.joining(", "));
    Map<String, String> wanted = new TreeMap<>();
    given.forEach((code, rate) -> wanted.put(code, rate.toPlainString()));
    unrated.keySet().forEach(code -> wanted.put(code, "RATE"));
    String advice =
        "Give the value of one unit in "
            + target
            + ", or 1 if the amounts are in "
            + target
            + " already: "
            + setting(wanted);
    if (refused) {
      throw new BadInput(
          table.body().name(),
          "has amounts in another currency than "
              + target
              + ", with no exchange rate: "
              + where
              + ". "
              + advice);
    }
    table
        .body()
        .warn(
            table.column("currency")
                + " names another currency than "
                + target
                + ": "
                + where
                + ". The amounts are read as they stand. "
                + advice
                + ".");
  }

  private void reportRates(Map<String, BigDecimal> rates, String columns) {
    Map<String, String> shown = new TreeMap<>();
    rates.forEach((code, rate) -> shown.put(code, WrittenNumber.text(rate.round(SHOWN))));
    String sentence =
        "Converted to "
            + target
            + " in "
            + columns
            + ", at "
            + Words.some(
                shown.keySet().stream()
                    .map(c -> "1 " + c + " = " + shown.get(c) + " " + target)
                    .toList(),
                30);
    if (rates.keySet().stream()
        .allMatch(
            code ->
                given.containsKey(code)
                    || given.containsKey(major(code))
                    || major(code).equals(target))) {
      table.body().say(sentence + ".");
    } else {
      table
          .body()
          .warn(
              "has several currencies. "
                  + sentence
                  + ", as the file's figures give. For other rates, write "
                  + setting(shown)
                  + ".");
    }
    rates.forEach(
        (code, rate) -> {
          double usual = CurrencyCodes.roughRate(code, target).orElse(rate.doubleValue());
          double times = rate.doubleValue() / usual;
          if (rate.compareTo(BigDecimal.ONE) != 0 && Math.max(times, 1 / times) > UNUSUAL) {
            table
                .body()
                .warn(
                    "1 "
                        + code
                        + " = "
                        + shown.get(code)
                        + " "
                        + target
                        + " is an unusual exchange rate. Check that it is not the inverse.");
          }
        });
  }

  /** Nothing was converted, which is in doubt where only some rows name their currency. */
  private void reportUnconverted(List<String> keys) {
    List<Row> silent =
        rows.stream()
            .filter(row -> currencies.ofRow(row).isEmpty())
            .filter(row -> keys.stream().allMatch(key -> currencies.of(row, key).isEmpty()))
            .toList();
    if (silent.size() < rows.size()) {
      table.body().say("Amounts are read in " + target + ".");
    }
    if (!silent.isEmpty()
        && silent.size() < rows.size()
        && !target.equals(CurrencyCodes.EURO)
        && context.options().currency().isEmpty()) {
      table
          .body()
          .warn(
              "no currency is shown in "
                  + Sheet.numbers(silent)
                  + ", so "
                  + target
                  + " is taken, as in the other rows. If that is wrong, give the value of one "
                  + target
                  + ": "
                  + setting(Map.of(target, "RATE"))
                  + ".");
    }
  }

  private String setting(Map<String, String> rates) {
    return context.setting(
        "exchangeRates",
        rates.entrySet().stream()
            .map(rate -> rate.getKey() + ": " + rate.getValue())
            .collect(Collectors.joining(", ", "{", "}")));
  }
}

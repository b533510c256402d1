package dev.provisor.closing;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.AverageCost;
import dev.provisor.impairment.Line;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Shocks to today's prices, and then sales at those prices. Past prices stay as they were. */
public record WhatIf(
    @Key(doc = "Name shown in the results.") String name,
    @Key(doc = "Relative changes of today's prices, applied in turn.", orElse = "[]")
        List<Shock> shocks,
    @Key(doc = "Sales made today, after the shocks.", orElse = "[]") List<Sale> sales) {
  /** Lets a sale of all that is held pass, whatever the rounding of the lots' sum. */
  private static final double ROUNDING = 1e-12;

  /** Some lines of the inventory: all of them, unless a key narrows them. */
  public record Scope(
      @Key(doc = "ISIN or name of the lines concerned.") Optional<String> security,
      @Key(doc = "Values that columns of the inventory must have, as {class: Banks}.")
          Optional<Map<String, String>> where) {
    List<Integer> in(List<Line> lines) {
      List<Integer> chosen = new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
      if (security.isPresent()) {
        chosen.removeIf(i -> !lines.get(i).isCalled(security.get()));
        Require.that(
            !chosen.isEmpty(), "security", message("closing.unknownSecurity", security.get()));
      }
      for (Map.Entry<String, String> wanted : where.orElse(Map.of()).entrySet()) {
        String key = "where." + wanted.getKey();
        Grouping column = Grouping.by(wanted.getKey(), lines, key);
        List<String> values = chosen.stream().map(column::valueOf).distinct().limit(20).toList();
        chosen.forEach(i -> checkWhole(column.valueOf(i), wanted.getValue(), key));
        chosen.removeIf(i -> !Grouping.isSame(column.valueOf(i), wanted.getValue()));
        Require.that(
            !chosen.isEmpty(), key, message("closing.unknownValue", wanted.getValue(), values));
      }
      return chosen;
    }

    /** A pooled line has one price and one cost, so some of its lots cannot be chosen alone. */
    private static void checkWhole(String cell, String wanted, String key) {
      Require.that(
          Grouping.isSame(cell, wanted)
              || AverageCost.valuesOfLots(cell).stream()
                  .noneMatch(lot -> Grouping.isSame(lot, wanted)),
          key,
          message("closing.partOfPool", wanted, cell));
    }
  }

  public record Shock(
      @Key(doc = "Relative change of the price: -0.3 for a fall of 30%.") double change,
      @Embedded Scope scope) {
    public Shock {
      Require.fraction(change, -1, 5, "change");
    }
  }

  public record Sale(
      @Embedded Scope scope,
      @Key(doc = "Units sold, taken from the lines in the order of the inventory.")
          Optional<Double> quantity,
      @Key(doc = "Share sold of each line, instead of a quantity. All of it if neither is given.")
          Optional<Double> share,
      @Key(doc = "Price obtained for a unit. Today's if absent.") Optional<Double> price) {
    public Sale {
      quantity.ifPresent(units -> Require.positive(units, "quantity"));
      share.ifPresent(part -> Require.fraction(part, 0, 1, "share"));
      price.ifPresent(amount -> Require.notNegative(amount, "price"));
      Require.that(
          quantity.isEmpty() || share.isEmpty(), "share", message("closing.shareOrQuantity"));
      Require.that(
          scope.security().isPresent()
              || (quantity.isEmpty() && price.isEmpty() && scope.where().isPresent()),
          "security",
          message("closing.saleNeedsSecurity"));
    }
  }

  /**
   * The inventory after a what-if. Lines that were sold stay, with what is left of them, so that
   * each keeps its random numbers.
   *
   * @param realised the proceeds of the sales less the cost of what was sold
   * @param released the provision that was held on it
   */
  record Applied(String name, List<Line> lines, double realised, double released) {}

  public WhatIf {
    Require.that(!shocks.isEmpty() || !sales.isEmpty(), "", message("closing.emptyWhatIf"));
  }

  Applied on(List<Line> inventory) {
    List<Line> lines = new ArrayList<>(inventory);
    for (int s = 0; s < shocks.size(); s++) {
      for (int i : chosen(shocks.get(s).scope(), lines, "shocks." + s)) {
        Line line = lines.get(i);
        double price = line.price() * (1 + shocks.get(s).change());
        lines.set(i, line.holding(line.quantity(), line.cost(), price, line.provision()));
      }
    }
    double realised = 0;
    double released = 0;
    for (int s = 0; s < sales.size(); s++) {
      Sale sale = sales.get(s);
      List<Integer> chosen = chosen(sale.scope(), lines, "sales." + s);
      double held = chosen.stream().mapToDouble(i -> lines.get(i).quantity()).sum();
      double left = sale.quantity().orElse(Double.POSITIVE_INFINITY);
      Require.that(
          sale.quantity().isEmpty() || left <= held * (1 + ROUNDING),
          "sales." + s + ".quantity",
          message("closing.soldMoreThanHeld", sale.quantity().orElse(0.0), held));
      for (int i : chosen) {
        Line line = lines.get(i);
        double sold = Math.min(left, line.quantity() * sale.share().orElse(1.0));
        left -= sold;
        realised += sold * (sale.price().orElse(line.price()) - line.cost());
        released += sold * line.provision();
        lines.set(
            i, line.holding(line.quantity() - sold, line.cost(), line.price(), line.provision()));
      }
    }
    return new Applied(name, lines, realised, released);
  }

  private static List<Integer> chosen(Scope scope, List<Line> lines, String key) {
    try {
      return scope.in(lines);
    } catch (BadInput error) {
      throw error.under(key);
    }
  }
}

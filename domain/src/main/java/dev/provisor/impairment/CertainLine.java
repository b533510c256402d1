package dev.provisor.impairment;

import dev.provisor.accounting.Provisions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The charges of a line whose price is known in advance, in double precision: single precision
 * could put a price that sits on the threshold on either side of it.
 *
 * @param charges on the whole line, by year from 0
 */
record CertainLine(int line, double[] charges) {
  static List<CertainLine> of(PddModel model, Grid grid) {
    List<LogPrice> prices = model.logPrices();
    return IntStream.range(0, prices.size())
        .filter(line -> prices.get(line).isCertain())
        .mapToObj(line -> new CertainLine(line, charges(model, grid, prices.get(line))))
        .toList();
  }

  private static double[] charges(PddModel model, Grid grid, LogPrice logPrice) {
    Line line = logPrice.line();
    Rule rule = model.rule();
    Provisions provisions = new Provisions(rule.provisioning(), 1);
    provisions.open(0, line.provision());
    double[] charges = new double[model.years()];
    for (int year = 0; year < charges.length; year++) {
      double price = 0;
      double highest = 0;
      for (int point = grid.bridged() ? 0 : 1; point <= grid.steps(); point++) {
        price = line.price() * FastMath.exp(grid.growth(logPrice, year, point));
        highest = Math.max(highest, price);
      }
      boolean triggered = rule.trigger().isMet(line.cost(), price, highest);
      charges[year] = line.quantity() * provisions.close(0, line.cost(), price, triggered);
    }
    return charges;
  }

  double loss(int horizon) {
    return Arrays.stream(charges, 0, horizon).sum();
  }

  boolean rises(int horizon) {
    return Arrays.stream(charges, 0, horizon).anyMatch(charge -> charge > 0);
  }

  /** Adds the line to the sums of some paths. No path moves it, so each takes the mean discount. */
  void addTo(Figures figures, PddModel model, Grid grid, int paths) {
    double pdd = 0;
    for (int year = 0; year < charges.length; year++) {
      boolean random = model.discounting() == Discounting.PATH && model.gaussian().volatility() > 0;
      pdd += charges[year] * (random ? model.rates().discount(year) : model.discount(year, grid));
      if (model.horizons().contains(year + 1)) {
        figures.add(
            line, year + 1, pdd * paths, rises(year + 1) ? paths : 0, loss(year + 1) * paths);
      }
    }
  }
}

package dev.provisor.gaussian;

import dev.provisor.accounting.Provisions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The charges of a line whose price is known in advance. They are computed in double precision,
 * because single precision could put a price that sits on the threshold on either side of it.
 *
 * @param line its index among the positions
 * @param charges on the whole line, by year
 */
record CertainLine(int line, double[] charges) {
  static List<CertainLine> of(GaussianModel model, TimeGrid grid) {
    List<Position> positions = model.positions();
    return IntStream.range(0, positions.size())
        .filter(line -> positions.get(line).isCertain())
        .mapToObj(line -> new CertainLine(line, charges(model, grid, positions.get(line))))
        .toList();
  }

  private static double[] charges(GaussianModel model, TimeGrid grid, Position position) {
    Provisions provisions = new Provisions(model.provisioning(), 1);
    provisions.open(0, position.provision());
    double[] charges = new double[model.years()];
    for (int year = 0; year < charges.length; year++) {
      double price = 0;
      double highest = 0;
      for (int point = grid.bridged() ? 0 : 1; point <= grid.steps(); point++) {
        price = position.price() * FastMath.exp(grid.mean(position.logPrice(), year, point));
        highest = Math.max(highest, price);
      }
      boolean triggered = position.trigger().isMet(position.cost(), price, highest);
      charges[year] = position.quantity() * provisions.close(0, position.cost(), price, triggered);
    }
    return charges;
  }

  double loss(int horizon) {
    return Arrays.stream(charges, 0, horizon).sum();
  }

  boolean rises(int horizon) {
    return Arrays.stream(charges, 0, horizon).anyMatch(charge -> charge > 0);
  }

  /** Adds the line to the sums of some paths. A certain charge takes the mean discount factor. */
  void addTo(ChargeSums sums, GaussianModel model, TimeGrid grid, int paths) {
    double pdd = 0;
    for (int year = 0; year < charges.length; year++) {
      pdd += charges[year] * model.meanDiscount(year, grid);
      if (model.horizons().contains(year + 1)) {
        sums.add(line, year + 1, pdd * paths, rises(year + 1) ? paths : 0, loss(year + 1) * paths);
      }
    }
  }
}

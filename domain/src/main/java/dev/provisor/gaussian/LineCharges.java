package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import java.util.Arrays;
import java.util.function.Consumer;

/** The charges of one line on a block of paths, summed over the years that have been closed. */
final class LineCharges {
  final Ledger ledger;

  private final Kernel kernel;
  private final boolean discountsAlongPaths;
  private final double[] commonDiscounts;

  /** The random part of the discount factor of the next charge. */
  private final float[] pathDiscount = Kernel.block();

  private final float[] pdd = Kernel.block();
  private final float[] risen = Kernel.block();
  private final float[] charged = Kernel.block();
  private double cost;

  LineCharges(Kernel kernel, GaussianModel model, TimeGrid grid) {
    this.kernel = kernel;
    discountsAlongPaths = model.discountsAlongPaths();
    commonDiscounts = new double[model.years()];
    Arrays.setAll(commonDiscounts, year -> model.commonDiscount(year, grid));
    ledger = Ledger.of(kernel, model.provisioning(), model.years());
  }

  void open(Position position) {
    cost = position.quantity() * position.cost();
    ledger.open(position.provision() / position.cost(), position.trigger().closingLevel());
    Arrays.fill(pathDiscount, 1);
    Arrays.fill(pdd, 0);
    Arrays.fill(risen, 0);
    Arrays.fill(charged, 0);
  }

  /**
   * Adds the year that the ledger has just closed.
   *
   * @param logDiscount writes minus the random part of the rate's integral at that year end
   */
  void book(int year, Consumer<float[]> logDiscount) {
    kernel.add(risen, 1, ledger.firstRise);
    kernel.add(charged, 1, ledger.charge);
    if (discountsAlongPaths) {
      kernel.multiply(ledger.charge, ledger.charge, pathDiscount);
      // The first rise has been added, so its block is free.
      logDiscount.accept(ledger.firstRise);
      kernel.exp(pathDiscount, ledger.firstRise);
    }
    kernel.add(pdd, (float) commonDiscounts[year], ledger.charge);
  }

  /** Adds the first lanes to the sums of a line, times a weight. */
  void addTo(ChargeSums sums, int line, int horizon, int lanes, double weight) {
    sums.add(
        line,
        horizon,
        weight * cost * Kernel.sum(pdd, lanes),
        weight * Kernel.sum(risen, lanes),
        weight * cost * Kernel.sum(charged, lanes));
  }
}

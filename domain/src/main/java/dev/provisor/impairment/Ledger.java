package dev.provisor.impairment;

import dev.provisor.random.Kernel;

/**
 * The expected provision of a line on a block of paths, given its prices at the points of the grid.
 * Given those, each year triggers independently with a known chance, so the crossings are summed
 * over instead of drawn. Amounts are shares of the cost.
 */
abstract sealed class Ledger permits RisingLedger, FollowingLedger {
  /** The expected charge of the year just closed. */
  final float[] charge = Kernel.block();

  /** The chance that the year just closed is the first in which the provision rose. */
  final float[] firstRise = Kernel.block();

  static Ledger of(Kernel kernel, Rule rule, int years) {
    return rule.releases()
        ? new FollowingLedger(kernel, rule.provisioning(), years)
        : new RisingLedger(kernel, rule.closingLevel(), years);
  }

  abstract void open(double provision);

  /** Closes a year, from 0, at these prices and with these chances of a trigger. */
  abstract void close(int year, float[] price, float[] trigger);
}

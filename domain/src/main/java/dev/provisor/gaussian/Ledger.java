package dev.provisor.gaussian;

import dev.provisor.accounting.Provisioning;
import dev.provisor.accounting.Provisions;
import dev.provisor.random.Kernel;

/**
 * The expectation of {@link Provisions} for one line on a block of paths, given its prices at the
 * points of the grid. Given those prices, each year triggers independently with a known chance. The
 * provision is then a Markov chain with few states, and a ledger carries the chance of each state
 * instead of drawing the triggers. Amounts are shares of the cost.
 */
abstract sealed class Ledger permits RisingLedger, FollowingLedger {
  /** The expected charge of the year just closed. */
  final float[] charge = Kernel.block();

  /** The chance that the year just closed is the first in which the provision rose. */
  final float[] firstRise = Kernel.block();

  static Ledger of(Kernel kernel, Provisioning provisioning, int years) {
    return provisioning.releases()
        ? new FollowingLedger(kernel, provisioning, years)
        : new RisingLedger(kernel, years);
  }

  /** Starts a line with its opening provision and its closing level. */
  abstract void open(double provision, double closingLevel);

  /** Closes a year at these prices, and with these chances of a trigger. */
  abstract void close(int year, float[] price, float[] trigger);
}

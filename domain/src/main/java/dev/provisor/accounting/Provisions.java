package dev.provisor.accounting;

/**
 * The provisions P on one unit of each of some positions, from closing to closing. With C the cost
 * and S the closing price:
 *
 * <ul>
 *   <li>Without releases, P becomes max(P, C - S) at each trigger.
 *   <li>With releases, P is 0 once S is back at C. Until then, a line that has been triggered holds
 *       max(0, C - max(S, V)), where V is the recoverable value. V is struck at the trigger, and
 *       again whenever its term ends on a line that is triggered or holds a provision.
 * </ul>
 */
public final class Provisions {
  private final boolean releases;
  private final double growth;
  private final int term;
  private final double[] held;
  private final double[] recoverable;
  private final int[] yearsLeft;

  /** Positions are numbered from 0, and start with no provision. */
  public Provisions(Provisioning rule, int positions) {
    releases = rule.releases();
    growth = rule.recoveryGrowth();
    term = rule.recoveryYears();
    held = new double[positions];
    recoverable = new double[positions];
    yearsLeft = new int[positions];
  }

  /** Starts a position with a provision on each unit, and no recoverable value. */
  public void open(int position, double provision) {
    held[position] = provision;
    yearsLeft[position] = 0;
  }

  /** Returns the provision on one unit, as of the last closing. */
  public double held(int position) {
    return held[position];
  }

  /** Returns whether a trigger could change what {@link #close} does at this price. */
  public boolean awaitsTrigger(int position, double cost, double price) {
    return releases ? held[position] == 0 : cost - price > held[position];
  }

  /**
   * Closes a year, and returns the charge on one unit: negative for a release.
   *
   * @param triggered what {@link Trigger#isMet} says of this closing
   */
  public double close(int position, double cost, double price, boolean triggered) {
    double before = held[position];
    if (releases) {
      held[position] = following(position, cost, price, triggered);
    } else if (triggered && cost - price > before) {
      held[position] = cost - price;
    }
    return held[position] - before;
  }

  private double following(int position, double cost, double price, boolean triggered) {
    if (price >= cost || yearsLeft[position] <= 1) {
      yearsLeft[position] = 0;
      if (price >= cost || !(triggered || held[position] > 0)) {
        return 0;
      }
      recoverable[position] = price * growth;
      yearsLeft[position] = term;
    } else {
      yearsLeft[position]--;
    }
    return Math.max(0, cost - Math.max(price, recoverable[position]));
  }
}

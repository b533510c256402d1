package dev.provisor.impairment;

/**
 * The provisions of some positions under a rule, year end after year end, one outcome each. This is
 * the definition of the rules; {@link Ledger} takes its expectation.
 */
public final class Provisions {
  private final boolean releases;
  private final double growth;
  private final int term;
  private final double[] held;
  private final double[] recoverable;
  private final int[] yearsLeft;

  public Provisions(Rule rule, int positions) {
    releases = rule.releases();
    growth = rule.recovery().growth();
    term = rule.recovery().years();
    held = new double[positions];
    recoverable = new double[positions];
    yearsLeft = new int[positions];
  }

  /** Starts a position with a provision on each unit, and no recoverable value. */
  public void open(int position, double provision) {
    held[position] = provision;
    yearsLeft[position] = 0;
  }

  public double held(int position) {
    return held[position];
  }

  /** Closes a year, and gives the charge on a unit: negative for a release. */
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

package dev.provisor.fund;

import dev.provisor.accounting.Provisions;
import dev.provisor.accounting.Trigger;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Rule;

/** The lots of one line of equity, each with its own cost and PDD. The oldest are sold first. */
final class Lots {
  private final Trigger trigger;
  private final Provisions provisions;
  private final double[] units;
  private final double[] costs;
  private int first;
  private int end;
  private double held;
  private double cost;
  private double provision;

  Lots(Line line, Rule rule, int purchases) {
    trigger = rule.trigger();
    provisions = new Provisions(rule.provisioning(), purchases + 1);
    units = new double[purchases + 1];
    costs = new double[purchases + 1];
    buy(line.quantity(), line.cost());
    provisions.open(0, line.provision());
    provision = line.quantity() * line.provision();
  }

  double units() {
    return held;
  }

  double provision() {
    return provision;
  }

  /** Cost less PDD. */
  double book() {
    return cost - provision;
  }

  void buy(double bought, double price) {
    units[end] = bought;
    costs[end] = price;
    end++;
    held += bought;
    cost += bought * price;
  }

  /** Sells a share of the units, and gives the gain over their book value. */
  double sell(double share, double price) {
    double left = share * held;
    double gain = left * price - book();
    held -= left;
    while (first < end && left > 0) {
      double sold = Math.min(left, units[first]);
      left -= sold;
      units[first] -= sold;
      cost -= sold * costs[first];
      provision -= sold * provisions.held(first);
      first += units[first] == 0 ? 1 : 0;
    }
    return gain + book();
  }

  /**
   * Closes a year, and gives the charge to the PDD: negative for a release.
   *
   * @param peak the highest price of the last six months
   */
  double close(double price, double peak) {
    double charge = 0;
    for (int lot = first; lot < end; lot++) {
      boolean triggered = trigger.isMet(costs[lot], price, peak);
      charge += units[lot] * provisions.close(lot, costs[lot], price, triggered);
    }
    provision += charge;
    return charge;
  }
}

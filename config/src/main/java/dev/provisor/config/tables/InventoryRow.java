package dev.provisor.config.tables;

import com.fasterxml.jackson.databind.node.IntNode;
import java.util.OptionalDouble;

/**
 * The value of a line's key {@code row}. It carries what a price history must know of that row's
 * currencies, which no key of a line holds.
 */
final class InventoryRow extends IntNode {
  /** The label of a line that is quoted in another currency than that of the accounts. */
  static final String QUOTED_IN = "quotedIn";

  private static final long serialVersionUID = 1L;

  private final String accounts;
  private final double rate;

  InventoryRow(int number, String accounts, OptionalDouble rate) {
    super(number);
    this.accounts = accounts;
    this.rate = rate.orElse(Double.NaN);
  }

  /** The currency of the line's amounts. */
  String accounts() {
    return accounts;
  }

  /** The value of a unit of the currency in which the line is quoted, if the inventory gives it. */
  OptionalDouble rate() {
    return Double.isNaN(rate) ? OptionalDouble.empty() : OptionalDouble.of(rate);
  }
}

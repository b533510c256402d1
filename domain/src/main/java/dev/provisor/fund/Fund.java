package dev.provisor.fund;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Optional;

/** A euro savings fund as it stands today. Its own funds are what the assets leave over. */
public record Fund(
    @Key(doc = "The bonds held.") Bonds bonds,
    @Key(doc = "The equities held, line by line.") Equity equity,
    @Key(doc = "The property held.") Property property,
    @Key(doc = "Cash held. It earns the short rate.", orElse = "0") double cash,
    @Key(doc = "The savings contracts.") Contracts contracts,
    @Key(doc = "Accounting rules and opening provisions.", orElse = "{}") Accounting accounting) {
  static final double LARGEST = 1e15;

  public Fund {
    Require.between(cash, 0, LARGEST, "cash");
    double book = book(bonds, equity, property) + cash;
    double owed = owed(contracts, accounting);
    Require.that(book > owed, "contracts.reserve", message("fund.insolvent", owed, book));
  }

  /** A warning if own funds are so large that the amounts are probably in different units. */
  public Optional<Message> doubt() {
    double book = book(bonds, equity, property) + cash;
    double owed = owed(contracts, accounting);
    return owed > book / 2
        ? Optional.empty()
        : Optional.of(message("fund.doubtfulUnits", book, owed));
  }

  /** The model, in sentences for the report. */
  public List<Message> describe() {
    return List.of(
        bonds.describe(),
        equity.describe(),
        property.describe(),
        accounting.rule().impairment().describe(),
        accounting.describe(),
        contracts.describe());
  }

  private static double book(Bonds bonds, Equity equity, Property property) {
    return bonds.bookValue() + equity.bookValue() + property.bookValue();
  }

  private static double owed(Contracts contracts, Accounting accounting) {
    return contracts.reserve() + contracts.profitReserve() + accounting.liquidityProvision();
  }
}

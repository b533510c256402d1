package dev.provisor.fund;

import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import java.util.List;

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
    double book = bonds.bookValue() + equity.bookValue() + property.bookValue() + cash;
    double owed = contracts.reserve() + contracts.profitReserve() + accounting.liquidityProvision();
    Require.that(
        book > owed,
        "contracts.reserve",
        String.format(
            "found reserves and provisions of %s, expected less than the book value of the assets, %s",
            Names.of(owed), Names.of(book)));
  }

  /** The model, in sentences for the report. */
  public List<String> describe() {
    return List.of(
        bonds.describe(),
        equity.describe(),
        property.describe(),
        accounting.rule().describe(),
        accounting.describe(),
        contracts.describe());
  }
}

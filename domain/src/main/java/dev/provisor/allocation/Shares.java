package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.surface.Axis;
import dev.provisor.surface.Grid;
import java.util.Collections;

/** The allocations to compare, as shares of the market value of the assets. Bonds take the rest. */
public record Shares(
    @Key(doc = "Shares of equity: a list, or from, to and count.") Axis equity,
    @Key(doc = "Shares of property: a list, or from, to and count.") Axis property,
    @Key(doc = "Share of cash in every allocation.", orElse = "0.03") double cash) {
  public Shares {
    equity.values().forEach(share -> Require.fraction(share, 0, 1, "equity"));
    property.values().forEach(share -> Require.fraction(share, 0, 1, "property"));
    Require.fraction(cash, 0, 1, "cash");
    double most = Collections.max(equity.values()) + Collections.max(property.values()) + cash;
    Require.that(most <= 1 + 1e-12, "", message("allocation.oversubscribed", most));
    new Grid(equity.values(), property.values()).requireAtMost(2500);
  }

  /** Equity is x, and property y. */
  Grid crossed() {
    return new Grid(equity.values(), property.values());
  }
}

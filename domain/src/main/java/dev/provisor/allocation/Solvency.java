package dev.provisor.allocation;

import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;

/** The solvency view: own funds over the SCR of the standard formula. */
public record Solvency(
    @Key(doc = "Years of run-off, after which the fund is wound up.", orElse = "30") int horizon,
    @Key(doc = "The shocks.", orElse = "{}") Shocks shocks,
    @Key(doc = "The correlations between modules.", orElse = "{}") Correlations correlations) {
  static final String LEFT_OUT =
      "The solvency ratio leaves out the risk margin and these modules: currency, concentration, counterparty default, mortality, longevity, disability, expense, revision, catastrophe, intangibles and operational risk. It ranks allocations, and is no regulatory figure.";

  public Solvency {
    Require.between(horizon, 1, 60, "horizon");
  }

  String describe() {
    return String.format(
        "The solvency view runs the fund off over %s risk-neutral years. Own funds are the value of the flows to shareholders, after profit sharing and tax. The SCR adds up what they lose when rates rise or fall, equity falls by %s, property by %s and corporate bonds by %s, and surrenders rise by %s, fall by %s or take %s at once.",
        horizon,
        Names.percent(shocks.equity()),
        Names.percent(shocks.property()),
        Names.percent(shocks.spread()),
        Names.percent(shocks.lapseUp()),
        Names.percent(shocks.lapseDown()),
        Names.percent(shocks.massLapse()));
  }
}

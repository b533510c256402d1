package dev.provisor.scenarios;

import dev.provisor.credit.Lmn;
import dev.provisor.keys.Names;
import dev.provisor.rates.HullWhite;
import dev.provisor.rates.NelsonSiegel;
import dev.provisor.study.Findings;

/** Says in words what the scenarios rest on. */
record Assumptions(Economy economy) {
  void state(Findings.Builder findings) {
    findings.assume(measure()).assume(economy.rates().describe() + " Rates are never floored.");
    economy.assets().forEach(asset -> findings.assume(describe(asset)));
    economy.inflation().ifPresent(model -> findings.assume(model.describe()));
    economy.credit().ifPresent(model -> findings.assume(model.describe()));
    if (economy.risks().size() > 1) {
      findings.assume(economy.dependence().describe(economy.risks()));
    }
    if (economy.rates() instanceof HullWhite model) {
      double longest = economy.terms().stream().mapToDouble(term -> term).max().orElse(0);
      model.curve().warningAt(economy.horizon() + longest).ifPresent(findings::warn);
    }
    if (economy.credit().filter(Lmn.class::isInstance).isPresent()
        && !DefaultRisk.isIndependent(economy)) {
      findings.warn(
          "Columns cdsSpread and bondPrice take rates, credit and liquidity as independent, which"
              + " the copula does not: they are approximate, and risky bonds are not repriced.");
    }
  }

  private String measure() {
    String steps =
        " Each scenario runs to year "
            + economy.horizon()
            + " in "
            + (economy.stepsPerYear() == 1
                ? "yearly steps"
                : economy.stepsPerYear() + " steps a year")
            + (economy.antithetic() ? ", and every second one mirrors the one before." : ".");
    if (!economy.isRealWorld()) {
      return "The measure is risk-neutral, so drifts and market prices of risk play no part."
          + steps;
    }
    return "The measure is real-world"
        + (economy.rates() instanceof NelsonSiegel
            ? "."
            : ", with a market price of rate risk of " + Names.of(economy.rateRiskPrice()) + ".")
        + (StatePrices.of(economy, economy.copula()).isPresent()
            ? " The deflator includes the change to the risk-neutral measure."
            : " This model has no exact deflator, so prices are not tested.")
        + steps;
  }

  private String describe(Asset asset) {
    Asset.Index index = asset.index();
    double premium = economy.riskPrice(index.name()) * asset.model().volatility();
    String earns =
        index
            .drift()
            .filter(drift -> economy.isRealWorld())
            .map(Names::percent)
            .orElse("the short rate" + (premium == 0 ? "" : " plus " + Names.percent(premium)));
    return String.format(
        "Asset %s follows %s. It starts at %s and is expected to earn %s, of which it pays out %s.",
        index.name(),
        asset.model().describe(),
        Names.of(index.initial()),
        earns,
        Names.percent(index.dividendYield()));
  }
}

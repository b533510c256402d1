package dev.provisor.liability;

import dev.provisor.keys.Names;
import dev.provisor.liability.TallyLayout.Total;
import dev.provisor.random.Seed;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.ShortRate;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Column;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.util.Optional;

/** One unit-linked contract and its assumptions. */
record UnitLinkedBook(
    Seed seed,
    UnitLinked contract,
    ShortRate rates,
    Surrender surrender,
    Optional<Integer> stepsPerYear)
    implements Book {

  /** The standard errors past which a check has failed rather than been unlucky. */
  private static final double ALARM = 4;

  @Override
  public Findings value(Engine engine, Stop stop) {
    Engine.Outcome outcome = run(engine, projectionLike(this), stop);
    BestEstimateFigures valuation = read(outcome.tally(), stop);
    ValuationTables tables = new ValuationTables(valuation);
    boolean deaths = contract.deathGuarantee().isPresent();
    Findings.Builder findings = Findings.titled("Best estimate of a unit-linked contract");
    describe(findings);
    findings.table(tables.totals(deaths));
    check(findings, valuation);
    contract
        .deathGuarantee()
        .flatMap(DeathGuarantee::hedging)
        .ifPresent(hedging -> new HedgeCost(this, hedging).report(engine, stop, findings));
    tables.addCashFlows(findings, deaths);
    return findings.trace(outcome, "Best estimate", stop.confidence()).build();
  }

  /** A Gaussian rate is exact over a whole year. */
  @Override
  public Simulation projectionLike(Book base) {
    int steps = stepsPerYear.orElse(rates instanceof GaussianRate ? 1 : 12);
    int years = base instanceof UnitLinkedBook other ? other.contract.maturity() : 0;
    return new UnitLinkedProjection(this, steps, Math.max(years, contract.maturity()));
  }

  TallyLayout layout() {
    return new TallyLayout(contract.maturity(), 0);
  }

  double surrenderShare(double unit) {
    double more = unit < contract.reserve() ? surrender.belowInitial().orElse(0.0) : 0;
    return Math.min(1, surrender.structural() + more);
  }

  @Override
  public BestEstimateFigures read(Tally tally, Stop stop) {
    return new BestEstimateFigures(layout(), tally, contract.reserve(), stop.confidence());
  }

  private void check(Findings.Builder findings, BestEstimateFigures valuation) {
    Table.Builder checks =
        Table.of(
            "checks",
            "Simulation against closed forms",
            Column.plain("figure", "Figure"),
            Column.amount("closedForm", "Closed form"),
            Column.amount("simulated", "Simulated"));
    Estimate paid = valuation.sampled(Total.UNITS_PAID);
    checks.row("Discounted units paid out", contract.reserve(), paid);
    if (Math.abs(paid.value() - contract.reserve())
        > ALARM * paid.stdError() + 1e-6 * contract.reserve()) {
      findings.warn(
          "The discounted units paid out do not add up to the reserve: the paths miss rare, large values of the unit. The best estimate does not rest on them, but its split and the cash flows do.");
    }
    if (contract.deathGuarantee().isPresent() && rates instanceof GaussianRate gaussian) {
      checks.row(
          "Death guarantee under structural surrender",
          contract.guaranteeValue(gaussian, surrender.structural()),
          valuation.sampled(Total.STRUCTURAL_GUARANTEE));
    }
    findings.table(checks.build());
  }

  @Override
  public void describe(Findings.Builder findings) {
    findings
        .assume(
            String.format(
                "The units are worth %s and are paid out at year %s. Their volatility is %s, and their correlation with the rate %s.",
                Names.of(contract.reserve()),
                contract.maturity(),
                Names.percent(contract.volatility()),
                Names.of(contract.rateCorrelation())))
        .assume(rates.describe())
        .assume(
            String.format(
                "At each year end %s of the contracts are surrendered, and %s more if the unit is under its initial value.",
                Names.percent(surrender.structural()),
                Names.percent(surrender.belowInitial().orElse(0.0))));
    contract
        .deathGuarantee()
        .ifPresent(
            guarantee ->
                findings.assume(
                    String.format(
                        "The insured is %s. Death pays %s at least, at the end of its year; deaths follow the table exactly.",
                        guarantee.age(), Names.of(contract.floor()))));
  }
}

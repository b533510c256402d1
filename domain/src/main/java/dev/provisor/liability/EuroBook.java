package dev.provisor.liability;

import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.random.Seed;
import dev.provisor.rates.ShortRate;
import dev.provisor.study.Chart;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.List;
import java.util.Optional;

/** Euro contracts that share one served rate, up to their guarantees. */
record EuroBook(
    Seed seed,
    List<EuroSavings> contracts,
    ShortRate rates,
    Spread spread,
    Surrender surrender,
    Optional<Integer> stepsPerYear)
    implements Book {

  static final int MOST_STEPS = 120;
  private static final int MOST_TERMS = 200;
  private static final int PILOT_PATHS = 1024;

  /** Steps are chosen for this relative precision at least, whatever the target. */
  private static final double PRECISION = 1e-4;

  /** Refuses what no one key shows. */
  static void check(List<EuroSavings> contracts, Surrender surrender, String key) {
    Require.that(
        contracts.stream().anyMatch(contract -> contract.reserve() > 0),
        key,
        "found a reserve of 0, expected more");
    long count =
        contracts.stream().map(contract -> RunOffTerms.of(contract, surrender)).distinct().count();
    Require.that(
        count <= MOST_TERMS,
        key,
        String.format(
            "found %s pairs of guaranteed rate and structural surrender, expected %s at most: round them",
            count, MOST_TERMS));
  }

  RunOffTerms terms(EuroSavings contract) {
    return RunOffTerms.of(contract, surrender);
  }

  List<RunOffTerms> distinctTerms() {
    return contracts.stream().map(this::terms).distinct().toList();
  }

  int years() {
    return (int) Math.ceil(contracts.stream().mapToDouble(EuroSavings::maturity).max().orElse(1));
  }

  @Override
  public Findings value(Engine engine, Stop stop) {
    EuroProjection projection = refined(engine, stop);
    Engine.Outcome outcome = run(engine, projection, stop);
    BestEstimateFigures valuation = read(outcome.tally(), stop);
    ValuationTables tables = new ValuationTables(valuation);
    Findings.Builder findings = Findings.titled("Best estimate of euro savings");
    describe(findings);
    findings.assume(
        "Paths take "
            + projection.stepsPerYear()
            + " steps a year. Intervals allow for the step's error.");
    findings.table(tables.totals(false));
    if (contracts.size() > 1) {
      findings
          .table(tables.byContract(contracts))
          .chart(
              new Chart.Bars(
                  "Largest contracts", "contracts", "contract", "bestEstimate", List.of()));
    }
    tables.addCashFlows(findings, false);
    if (stop.paths().isEmpty() && valuation.stepsTooLong(stop.allowance(valuation.size()))) {
      findings.warn("The time step weighs on the interval at this target. Raise stepsPerYear.");
    }
    return findings.trace(outcome, "Best estimate", stop.confidence()).build();
  }

  /** One spare year lets a bumped maturity keep the random numbers. */
  @Override
  public Simulation projectionLike(Book base) {
    EuroBook pilot = base instanceof EuroBook euro ? euro : this;
    return new EuroProjection(this, pilot.firstSteps(), Math.max(years(), pilot.years() + 1));
  }

  TallyLayout layout() {
    return new TallyLayout(years(), contracts.size());
  }

  /** Halves the step until a short run shows that it hardly moves the best estimate. */
  private EuroProjection refined(Engine engine, Stop stop) {
    int steps = firstSteps();
    for (;
        stepsPerYear.isEmpty() && stop.paths().isEmpty() && 2 * steps <= MOST_STEPS;
        steps *= 2) {
      Simulation trial = new EuroProjection(this, steps, years());
      Job job = Job.fixed("Time step", trial, stop.withPaths(PILOT_PATHS));
      BestEstimateFigures pilot = read(engine.run(job).tally(), stop);
      if (!pilot.stepsTooLong(Math.min(stop.allowance(pilot.size()), PRECISION * pilot.size()))) {
        break;
      }
    }
    return new EuroProjection(this, steps, years());
  }

  /** An even number. Kinks in the served rate or the intensity call for more. */
  private int firstSteps() {
    boolean kinked = surrender.dynamic().isPresent() || guaranteed() > 0;
    return stepsPerYear.map(steps -> steps + steps % 2).orElse(kinked ? 24 : 12);
  }

  @Override
  public BestEstimateFigures read(Tally tally, Stop stop) {
    return new BestEstimateFigures(layout(), tally, reserve(), stop.confidence());
  }

  private double reserve() {
    return contracts.stream().mapToDouble(EuroSavings::reserve).reduce(0, Double::sum);
  }

  private long guaranteed() {
    return contracts.stream().filter(contract -> contract.guaranteedRate().isPresent()).count();
  }

  @Override
  public void describe(Findings.Builder findings) {
    EuroSavings first = contracts.get(0);
    findings.assume(
        contracts.size() > 1
            ? String.format(
                "There are %s contracts, %s with a guaranteed rate, and their reserves add up to %s.",
                contracts.size(), guaranteed(), Names.of(reserve()))
            : String.format(
                "The contract has a reserve of %s, matures at year %s and guarantees %s.",
                Names.of(first.reserve()),
                Names.of(first.maturity()),
                first.guaranteedRate().map(g -> Names.percent(g) + " a year").orElse("no rate")));
    findings.assume(rates.describe()).assume(spread.describe());
    double[] structural =
        distinctTerms().stream().mapToDouble(RunOffTerms::structural).distinct().sorted().toArray();
    findings.assume(
        String.format(
            "Structural surrender has an intensity of %s%s a year.",
            Names.percent(structural[0]),
            structural.length > 1
                ? " to " + Names.percent(structural[structural.length - 1])
                : ""));
    surrender.dynamic().ifPresent(dynamic -> findings.assume(dynamic.describe()));
  }
}

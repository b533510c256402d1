package dev.provisor.liability;

import static dev.provisor.text.Message.message;

import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.stats.Sample;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Distribution;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.util.List;

/** The law of what hedging a death guarantee costs beyond its premium, on independent paths. */
record HedgeCost(UnitLinkedBook book, Hedging hedging) implements Simulation {
  private static final int BINS = 60;
  private static final int TOTAL = 0;
  private static final int ERROR = 1;
  private static final int TRANSACTIONS = 2;

  @Override
  public Numerics numerics() {
    return Numerics.HEDGE_COST;
  }

  @Override
  public Schedule schedule() {
    double years = book.contract().maturity();
    int size =
        Schedule.forCost(16, 1024, years * hedging.tradesPerYear() * (30 + 5 * years)).largest();
    return new Schedule(Math.min(Kernel.LANES, size), size);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    DeltaHedge hedge = new DeltaHedge(book, hedging);
    PathNormals normals =
        new PathNormals(kernel, Sampling.PLAIN, book.seed().child(1), hedge.periods(), 0);
    return batch -> {
      normals.startBatch(batch.index());
      double[] totals = new double[batch.paths()];
      double[] sums = new double[TRANSACTIONS + 1];
      for (int path = 0; path < totals.length; path++) {
        DeltaHedge.Cost cost = hedge.follow(normals.nextPath());
        totals[path] = cost.error() + cost.transactions();
        sums[TOTAL] += totals[path];
        sums[ERROR] += cost.error();
        sums[TRANSACTIONS] += cost.transactions();
      }
      return Tally.ofSums(batch, sums).withSamples(List.of(Sample.of(totals)));
    };
  }

  void report(Engine engine, Stop stop, Findings.Builder findings) {
    Job job = Job.fixed(message("liability.hedging"), this, stop.withPaths(hedging.paths()));
    Tally tally = engine.run(job).tally();
    Sample costs = tally.samples().get(0);
    double confidence = stop.confidence();
    Table summary =
        Table.of(
                "hedging",
                message("liability.hedgeCost"),
                Column.amount("premium", message("liability.premium")),
                Column.amount("hedgingError", message("liability.hedgingError")),
                Column.amount("transactionCosts", message("liability.transactionCosts")),
                Column.amount("mean", message("liability.meanCost")),
                Column.percent("level", message("liability.level")),
                Column.amount("quantile", message("liability.quantile")))
            .row(
                new DeltaHedge(book, hedging).premium(),
                tally.estimate(ERROR, confidence),
                tally.estimate(TRANSACTIONS, confidence),
                tally.estimate(TOTAL, confidence),
                hedging.level(),
                costs.quantile(hedging.level(), confidence))
            .build();
    findings.table(summary);
    new Distribution("hedgingCosts", message("liability.hedgeDistribution"), BINS)
        .add(costs)
        .show(findings, message("liability.cost"), new Chart.Marks("hedging", "quantile", "level"));
    findings.assume(
        message(
            "liability.hedge",
            hedging.tradesPerYear(),
            hedging.transactionCost(),
            hedging.riskPremium()));
  }
}

package dev.provisor.impairment;

import dev.provisor.accounting.Provisions;
import dev.provisor.accounting.Trigger;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.TermStructure;
import dev.provisor.scenarios.LinePrices;
import dev.provisor.scenarios.ObservationWindow;
import dev.provisor.scenarios.Scenario;
import dev.provisor.scenarios.ScenarioSource;
import dev.provisor.stats.Sample;
import dev.provisor.study.Batch;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The provisions of a portfolio, scenario by scenario.
 *
 * @param joint whether a tally is that of {@link Estimator#losses}, from independent scenarios;
 *     otherwise it is that of {@link Estimator#expectations}
 */
record PathwiseProvisions(PddModel model, boolean joint) implements Simulation {
  /** Even, so that no batch parts an antithetic pair. */
  private static final int SMALLEST_BATCH = 16;

  private static final double NANOS_A_LINE = 200;

  @Override
  public Numerics numerics() {
    return joint ? Numerics.PDD_PATHWISE_LOSSES : Numerics.PDD_PATHWISE_EXPECTATIONS;
  }

  @Override
  public Schedule schedule() {
    ScenarioSource source = model.source();
    double nanos =
        model.years() * (source.nanosPerYear() + NANOS_A_LINE * model.portfolio().lines().size());
    int largest = Schedule.forCost(SMALLEST_BATCH, 1 << 15, nanos).largest();
    if (source.size().isEmpty()) {
      return new Schedule(Math.min(Kernel.LANES, largest), largest);
    }
    // A file's few scenarios must make enough batches for an interval, and keep their pairs.
    long pairs = source.size().getAsLong() / (2 * Schedule.OPENING);
    return new Schedule((int) Math.max(2, Math.min(SMALLEST_BATCH, 2 * pairs)), largest);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    return new Books(model, joint);
  }

  /** Keeps the provisions of one scenario at a time, and their sums over a batch. */
  private static final class Books implements Sampler {
    private final PddModel model;
    private final boolean joint;
    private final List<Line> lines;
    private final Trigger trigger;
    private final LinePrices prices;
    private final Provisions provisions;
    private final double[] fixedDiscounts;
    private final double[] discounted;
    private final boolean[] risen;

    Books(PddModel model, boolean joint) {
      this.model = model;
      this.joint = joint;
      lines = model.portfolio().lines();
      trigger = model.rule().trigger();
      ScenarioSource source = model.source();
      boolean mirrored = !joint && model.method().sampling() != Sampling.PLAIN;
      Seed seed = new Seed(model.seed()).child(joint ? 1 : 0);
      prices =
          new LinePrices(
              source,
              new ScenarioSource.Request(seed, model.years(), List.of(), mirrored),
              ObservationWindow.yearly(model.years(), trigger.monitoring()),
              model.lineModels().dynamics(),
              model.lineModels().ownShocks(joint));
      provisions = new Provisions(model.rule().provisioning(), lines.size());
      TermStructure curve = source.curve();
      fixedDiscounts =
          IntStream.range(0, model.years())
              .mapToDouble(
                  year ->
                      model.discounting() == Discounting.CURVE
                          ? curve.discount(year)
                          : FastMath.exp(-curve.forward(0) * year))
              .toArray();
      discounted = new double[lines.size()];
      risen = new boolean[lines.size()];
    }

    @Override
    public Tally sample(Batch batch) {
      List<Integer> horizons = model.horizons();
      Figures figures = new Figures(model);
      double[][] losses = new double[horizons.size()][joint ? batch.paths() : 0];
      double[] rises = new double[horizons.size()];
      for (int path = 0; path < batch.paths(); path++) {
        Scenario scenario = open(batch.firstPath() + path);
        boolean someRose = false;
        int h = 0;
        for (int year = 0; year < model.years(); year++) {
          boolean alongPath = model.discounting() == Discounting.PATH;
          someRose |= close(alongPath ? scenario.discount(year) : fixedDiscounts[year]);
          if (year + 1 < horizons.get(h)) {
            continue;
          }
          for (int line = 0; line < lines.size(); line++) {
            if (joint) {
              losses[h][path] += charged(line);
            } else {
              figures.add(line, year + 1, discounted[line], risen[line] ? 1 : 0, charged(line));
            }
          }
          rises[h++] += someRose ? 1 : 0;
        }
      }
      return joint
          ? Tally.ofSums(batch, rises).withSamples(Arrays.stream(losses).map(Sample::of).toList())
          : Tally.ofSums(batch, figures.sums());
    }

    private Scenario open(long number) {
      for (int line = 0; line < lines.size(); line++) {
        provisions.open(line, lines.get(line).provision());
      }
      Arrays.fill(discounted, 0);
      Arrays.fill(risen, false);
      return prices.start(number);
    }

    /** Closes the next year, and tells whether the provision of some line that is held rose. */
    private boolean close(double discount) {
      prices.advance();
      boolean someRose = false;
      for (int line = 0; line < lines.size(); line++) {
        double cost = lines.get(line).cost();
        double price = prices.price(line);
        // The window is drawn only where it can change the provision.
        boolean triggered =
            trigger.isMet(cost, price, price)
                && provisions.awaitsTrigger(line, cost, price)
                && trigger.isMet(cost, price, prices.highAgainst(line, trigger.barrier() * cost));
        double charge = provisions.close(line, cost, price, triggered);
        discounted[line] += discount * lines.get(line).quantity() * charge;
        risen[line] |= charge > 0;
        someRose |= lines.get(line).quantity() * charge > 0;
      }
      return someRose;
    }

    /** The undiscounted sum of a line's charges so far. */
    private double charged(int line) {
      return lines.get(line).quantity() * (provisions.held(line) - lines.get(line).provision());
    }
  }
}

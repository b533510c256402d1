package dev.provisor.solvency;

import static dev.provisor.text.Message.message;

import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.stats.Sample;
import dev.provisor.study.Engine;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Outer paths to year 1, a revaluation on each, and as many risk-neutral paths for NAV0. */
record OuterSimulation(BalanceSheet sheet, Seed seed, Outer outer, Revaluation revaluation)
    implements Simulation {

  private static final int NAV0 = 0;
  private static final int UNDER_GUESS = 1;
  private static final int CONTROL = 2;
  private static final int INNER_PATHS = 3;
  private static final int BATCHES = 4;
  private static final int GUESS_PATHS = 4096;

  @Override
  public Numerics numerics() {
    return Numerics.SCR_OUTER;
  }

  @Override
  public Schedule schedule() {
    int largest =
        Schedule.forCost(Kernel.LANES, 1 << 16, revaluation.nanos() + 3 * outer.steps()).largest();
    return new Schedule(Math.min(4096, largest), largest);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    PathNormals normals = outer.normals(kernel, seed.child(0));
    InnerPaths inner = new InnerPaths(kernel, revaluation.stratified());
    BalanceSheet.Position today = sheet.today();
    double guess = guess(kernel);
    return batch -> {
      inner.start(seed.child(1).child(batch.index()).generator());
      int paths = batch.paths();
      Revaluation.Navs navs =
          revaluation.revalue(sheet, outer.factors(normals, batch), inner, guess);
      double[] sums = new double[BATCHES + 1];
      sums[NAV0] = paths * today.nav(1, inner.value(today.guarantee(), 1, paths));
      sums[UNDER_GUESS] = (double) Arrays.stream(navs.values()).filter(nav -> nav <= guess).count();
      sums[CONTROL] = paths * navs.control();
      sums[INNER_PATHS] = (double) inner.drawn();
      sums[BATCHES] = 1;
      return Tally.ofSums(batch, sums).withSamples(navs.samples());
    };
  }

  /** The job converges only if the gaps of the methods that draw no paths are closed too. */
  Capital run(Engine engine, Message label, Stop stop, List<Gap> unsampled) {
    Job.Goal goal =
        tally ->
            Stream.concat(
                    Stream.of(
                        read(tally, stop.confidence()).gap(message("solvency.scrFigure"), stop)),
                    unsampled.stream())
                .toList();
    Job job = Job.of(label, this, stop, goal);
    return read(engine.run(job).tally(), stop.confidence());
  }

  /**
   * A first guess at the quantile: NAV1 under the stress. It decides where inner paths are spent
   * and where the error is measured, and is no part of the estimate.
   */
  private double guess(Kernel kernel) {
    InnerPaths inner = new InnerPaths(kernel, true);
    inner.start(seed.child(2).generator());
    double price = sheet.price(sheet.stress());
    BalanceSheet.Position position = sheet.yearEnd();
    return position.nav(price, inner.value(position.guarantee(), price, GUESS_PATHS));
  }

  private Capital read(Tally tally, double confidence) {
    Revaluation.Bias bias =
        revaluation.bias(sheet, tally.samples(), tally.estimate(CONTROL, confidence));
    // The guarantee may pay only in the last stratum, so rarely that no path has shown it yet.
    double tailBound = sheet.today().guarantee().range() / tally.paths() / 10;
    return new Capital(
        sheet,
        tally.estimate(NAV0, confidence),
        quantile(tally, confidence).minus(bias.estimate()),
        -sheet.discount() * bias.estimate().value(),
        new Capital.Slack(
            sheet.rounding() + tailBound, sheet.rounding() + tailBound + bias.slack()),
        tally.samples().get(0),
        Optional.of(
            new Capital.Effort(
                tally.paths(),
                Math.round(tally.mean(INNER_PATHS) * (double) tally.paths()),
                Optional.empty())));
  }

  /**
   * Woodruff's interval, which holds for dependent paths too: the error on the share of scenarios
   * under the quantile, carried through the sample's own quantile function.
   */
  private Estimate quantile(Tally tally, double confidence) {
    Sample navs = tally.samples().get(0);
    double tail = 1 - sheet.level();
    if (outer.sampling() == Sampling.PLAIN) {
      return navs.quantile(tail, confidence);
    }
    // Under Sobol, a batch's count under the quantile varies by about one path. Its variance is
    // then hard to estimate, so the bound of a Bernoulli variable, 1/4, is taken as a floor.
    double leastStandardError = Math.sqrt(tally.mean(BATCHES) / (double) tally.paths()) / 2;
    double width = Gaussian.width(confidence);
    double halfWidth =
        Math.max(width * leastStandardError, tally.estimate(UNDER_GUESS, confidence).halfWidth());
    double low = navs.quantile(tail - halfWidth);
    double high = navs.quantile(tail + halfWidth + 1.0 / (double) tally.paths());
    return new Estimate(navs.quantile(tail), (high - low) / (2 * width), low, high);
  }
}

package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.actors.Follower;
import dev.provisor.actors.Pool;
import dev.provisor.calibration.CalibrateStudy;
import dev.provisor.calibration.RateOptions;
import dev.provisor.calibration.SwaptionGrid;
import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.rates.G2;
import dev.provisor.rates.Quote;
import dev.provisor.rates.RatePath;
import dev.provisor.scenarios.MarketModel;
import dev.provisor.scenarios.ScenarioSource;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * G2++ beside QuantLib, in CPU time on one thread, and in elapsed time on all the workers. An
 * answer that is wrong stops the run.
 */
final class G2Peers {
  private static final int SCENARIOS = 10_000;
  private static final int YEARS = 60;
  private static final int RUNS = 15;

  /** CPU seconds, and a figure by which the answer is checked. */
  private record Timed(double seconds, double figure) {}

  private G2Peers() {}

  static void report() {
    CalibrateStudy study =
        (CalibrateStudy) Plan.load(Path.of("examples", "calibrate-g2.yaml"), List.of()).study(0);
    calibration(study);
    G2 model = new G2(study.g2().orElseThrow().curve(), 0.5, 0.015, 0.03, 0.009, -0.9);
    paths(model, 12);
    paths(model, 1);
  }

  private static void paths(G2 model, int stepsPerYear) {
    Timed theirs =
        quantLib(
            "paths",
            SCENARIOS,
            YEARS,
            YEARS * stepsPerYear,
            model.speed(),
            model.volatility(),
            model.speed2(),
            model.volatility2(),
            model.correlation());
    Timed alone = warm(() -> rateVariance(model, stepsPerYear));
    Job job = Job.fixed("deflator", new WholeScenarios(model, stepsPerYear), Stop.after(SCENARIOS));
    Timed whole = warm(() -> new SerialEngine(Kernel.scalar()).run(job).tally().mean(0));
    Timed pooled = onAllWorkers(job);
    print(
        "%d scenarios of %d years, %d steps a year: QuantLib %.3f s",
        SCENARIOS, YEARS, stepsPerYear, theirs.seconds);
    print(
        "  the rate's path  %.3f s, %.1f x faster", alone.seconds, theirs.seconds / alone.seconds);
    print(
        "  whole scenarios  %.3f s, %.1f x faster", whole.seconds, theirs.seconds / whole.seconds);
    print(
        "  on all workers   %.3f s, %.1f x faster",
        pooled.seconds, theirs.seconds / pooled.seconds);
    check("The workers' deflator", pooled.figure / whole.figure, 0);
    // Each bound is about four standard errors.
    double variance = model.moments(YEARS, 0).variance();
    check("QuantLib's variance", theirs.figure / variance, 0.13);
    check("Provisor's variance", alone.figure / variance, 0.06);
    check("Provisor's deflator", whole.figure / model.discount(YEARS), 0.1);
  }

  private static void calibration(CalibrateStudy study) {
    RateOptions quotes = study.g2().orElseThrow();
    SwaptionGrid grid = quotes.grids().get(0);
    Timed theirs =
        quantLib(
            "fit",
            list(quotes.curve().rates().stream().map(Quote::maturity)),
            list(quotes.curve().rates().stream().map(Quote::rate)),
            list(grid.expiries().stream()),
            list(grid.tenors().stream()),
            list(grid.quotes().stream().flatMap(List::stream)));
    Timed first = once(() -> rmsError(study));
    Timed ours = warm(() -> rmsError(study));
    print("100 swaptions: QuantLib %.2f s, %.3f bp rms", theirs.seconds, theirs.figure);
    print(
        "  Provisor, warm   %.3f s, %.1f x faster, %.3f bp rms",
        ours.seconds, theirs.seconds / ours.seconds, ours.figure);
    print(
        "  its first fit    %.3f s, %.1f x faster", first.seconds, theirs.seconds / first.seconds);
    check("Provisor's error", Math.max(1, ours.figure / theirs.figure), 0.02);
  }

  private static double rmsError(CalibrateStudy study) {
    Table table = study.run(new SerialEngine(Kernel.scalar())).table("volatilities");
    return Math.sqrt(
        IntStream.range(0, table.rows().size())
            .mapToDouble(row -> Math.pow(table.number(row, "error"), 2))
            .average()
            .orElseThrow());
  }

  /** The two factors and the integral of the rate, with their random numbers. */
  private static double rateVariance(G2 model, int stepsPerYear) {
    RatePath path = model.path(1.0 / stepsPerYear, YEARS * stepsPerYear, 0);
    double mean = model.moments(YEARS, 0).mean();
    double[] draws = new double[path.draws()];
    double squares = 0;
    for (int n = 0; n < SCENARIOS; n++) {
      DoubleSupplier normals = new Seed(1).child(n).normals(false);
      path.restart();
      for (int step = 0; step < YEARS * stepsPerYear; step++) {
        for (int i = 0; i < draws.length; i++) {
          draws[i] = normals.getAsDouble();
        }
        path.advance(draws, 0);
      }
      squares += Math.pow(path.rate() - mean, 2);
    }
    return squares / SCENARIOS;
  }

  /** Scenarios as a study gets them: a row for each step, with its short rate and its deflator. */
  private record WholeScenarios(G2 model, int stepsPerYear) implements Simulation {
    @Override
    public Numerics numerics() {
      return Numerics.SCENARIO_SET;
    }

    @Override
    public Schedule schedule() {
      return new Schedule(250, 250);
    }

    @Override
    public Sampler sampler(Kernel kernel) {
      ScenarioSource.Reader reader =
          MarketModel.gaussian(
                  model, Optional.empty(), List.of(), new double[][] {{1}}, stepsPerYear)
              .open(new ScenarioSource.Request(new Seed(1), YEARS, List.of(), false));
      return batch ->
          Tally.ofSums(
              batch,
              IntStream.range(0, batch.paths())
                  .mapToDouble(n -> reader.scenario(batch.firstPath() + n).deflator(YEARS))
                  .sum());
    }
  }

  private static Timed onAllWorkers(Job job) {
    try (Pool pool = new Pool(Runtime.getRuntime().availableProcessors(), Kernel.scalar())) {
      return median(
          () -> {
            long start = System.nanoTime();
            double mean = pool.run(job, new Follower() {}).tally().mean(0);
            return new Timed((System.nanoTime() - start) / 1e9, mean);
          });
    }
  }

  /** The median of several runs, of which the first few warm the compiler. */
  private static Timed warm(DoubleSupplier job) {
    return median(() -> once(job));
  }

  private static Timed median(Supplier<Timed> run) {
    return Stream.generate(run)
        .limit(RUNS)
        .sorted(Comparator.comparingDouble(Timed::seconds))
        .toList()
        .get(RUNS / 2);
  }

  private static Timed once(DoubleSupplier job) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    double figure = job.getAsDouble();
    return new Timed(
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9, figure);
  }

  private static void check(String what, double ratio, double tolerance) {
    if (!(Math.abs(ratio - 1) <= tolerance)) {
      throw new IllegalStateException(what + " is " + ratio + " times what it should be");
    }
  }

  private static String list(Stream<? extends Number> figures) {
    return figures.map(String::valueOf).collect(Collectors.joining(","));
  }

  private static Timed quantLib(Object... arguments) {
    double[] figures =
        Peers.figures(
            "quantlib_g2.py", Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Timed(figures[0], figures[1]);
  }
}

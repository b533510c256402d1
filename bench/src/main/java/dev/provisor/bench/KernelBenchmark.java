package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.DAYS;
import static dev.provisor.bench.BaseCase.LINE;
import static dev.provisor.bench.BaseCase.RATES;
import static dev.provisor.bench.BaseCase.RHO;

import dev.provisor.impairment.Estimator;
import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The naive daily base case, warm, on one core: nanoseconds for each of a path's 252 days. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.PATHS * DAYS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
public class KernelBenchmark {
  static final int PATHS = 4096;

  private final Simulation simulation = Estimator.of(BaseCase.naiveDaily()).expectations();
  private final Simulation.Sampler vector = simulation.sampler(Kernel.vector().orElseThrow());
  private final Simulation.Sampler scalar = simulation.sampler(Kernel.scalar());
  private final ZigguratSampler normal =
      ZigguratSampler.NormalizedGaussian.of(new Seed(1).generator());
  private long batches;

  static void report() throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include("KernelBenchmark")
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    // They come sorted by name, so the ziggurat is last.
    double loop = List.copyOf(results).get(results.size() - 1).getPrimaryResult().getScore();
    for (RunResult result : results) {
      double nanos = result.getPrimaryResult().getScore();
      BaseCase.print(
          "%-14s %6.2f ns a path-step, %.1f x the ziggurat loop",
          result.getPrimaryResult().getLabel(), nanos, loop / nanos);
    }
  }

  @Benchmark
  public Tally vectorKernel() {
    return vector.sample(new Batch(batches++, 0, PATHS));
  }

  @Benchmark
  public Tally scalarKernel() {
    return scalar.sample(new Batch(batches++, 0, PATHS));
  }

  /** What one would write first, in log prices and with the constants taken out of the loop. */
  @Benchmark
  public double zigguratLoop() {
    double h = 1.0 / DAYS;
    double own = LINE.volatility() * Math.sqrt(h);
    double shared = RATES.volatility() * Math.sqrt(h) * RHO;
    double apart = RATES.volatility() * Math.sqrt(h * (1 - RHO * RHO));
    double sum = 0;
    for (int path = 0; path < PATHS; path++) {
      double x = Math.log(LINE.price() / LINE.cost());
      double rate = RATES.initial();
      boolean stayed = true;
      for (int day = 1; day <= DAYS; day++) {
        double z = normal.sample();
        x += rate * h - own * own / 2 + own * z;
        rate += RATES.speed() * h * (RATES.mean() - rate) + shared * z + apart * normal.sample();
        stayed &= day <= DAYS / 2 || x <= 0;
      }
      sum += stayed && Math.exp(x) <= BaseCase.THRESHOLD ? LINE.cost() * (1 - Math.exp(x)) : 0;
    }
    return sum / PATHS;
  }
}

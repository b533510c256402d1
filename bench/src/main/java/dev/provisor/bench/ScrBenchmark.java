package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.solvency.BalanceSheet;
import dev.provisor.solvency.Lsmc;
import dev.provisor.solvency.Market;
import dev.provisor.solvency.Nested;
import dev.provisor.solvency.Outer;
import dev.provisor.solvency.Pde;
import dev.provisor.solvency.SavingsFund;
import dev.provisor.solvency.ScrStudy;
import dev.provisor.solvency.ScrStudy.Technique;
import dev.provisor.study.Engine;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Optional;

/**
 * How much sooner nested simulation and LSMC reach an error on the SCR than plain nested simulation
 * with 1,000 inner paths. All run the same study on one thread, with the same inner-path code.
 *
 * <p>The error is the root-mean-square gap to the closed form over many seeds, so it holds the
 * bias. Each rival doubles its outer paths until it meets the goal, and is charged for that whole
 * run. Plain simulation is too slow for that: it runs on a part of the paths it needs, and its time
 * is scaled as if all its error were variance, which can only flatter it.
 */
final class ScrBenchmark {
  private static final BalanceSheet SHEET =
      new BalanceSheet(
          new SavingsFund(100, 0.92, 0.4, 0, 2), new Market(0.025, 0.03, 0.2, 0.15), 0.995);
  private static final double GOAL = 0.005;
  private static final int SEEDS = 64;
  private static final long PLAIN_PATHS = 1 << 15;
  private static final long FEWEST_PATHS = 1 << 12;
  private static final Engine ENGINE = new SerialEngine(Kernel.fastest());
  private static final double TRUTH =
      methods(new Setup("", Technique.CLOSED_FORM, Sampling.PLAIN, false), 1, 2).number(0, "scr");

  private record Setup(String name, Technique method, Sampling sampling, boolean adaptive) {}

  /**
   * What a number of outer paths gives.
   *
   * @param error over the SCR
   * @param seconds of processor time, for one run
   */
  private record Point(long paths, double error, double seconds) {}

  private ScrBenchmark() {}

  static void report() {
    Setup plain = new Setup("plain nested", Technique.NESTED, Sampling.PLAIN, false);
    List<Setup> rivals =
        List.of(
            new Setup("nested", Technique.NESTED, Sampling.SOBOL, true),
            new Setup("lsmc", Technique.LSMC, Sampling.SOBOL, true),
            new Setup("nested, no Sobol", Technique.NESTED, Sampling.PLAIN, true),
            new Setup("lsmc, no Sobol", Technique.LSMC, Sampling.PLAIN, true));
    // Gives the compiler time to finish before anything is timed.
    measure(plain, FEWEST_PATHS);
    rivals.forEach(rival -> measure(rival, FEWEST_PATHS));

    Point measured = measure(plain, PLAIN_PATHS);
    double scale = measured.error * measured.error / (GOAL * GOAL);
    Point baseline = new Point(Math.round(PLAIN_PATHS * scale), GOAL, measured.seconds * scale);
    print(
        "Goal: a root-mean-square error of %.2f%% on an SCR of %.4f, over %d seeds",
        100 * GOAL, TRUTH, SEEDS);
    print("%-24s %12s %8s %10s %9s", "method", "outer paths", "error", "time (ms)", "speed-up");
    print(
        "%-24s %12d %7.2f%% %10.1f",
        plain.name, measured.paths, 100 * measured.error, 1e3 * measured.seconds);
    row("plain nested, scaled", baseline, baseline);
    rivals.forEach(rival -> row(rival.name, reach(rival), baseline));
  }

  private static Point reach(Setup setup) {
    Point point = measure(setup, FEWEST_PATHS);
    while (point.error > GOAL) {
      point = measure(setup, 2 * point.paths);
    }
    return point;
  }

  /** Taking the bias out adds noise, so plain simulation keeps the better of its two figures. */
  private static Point measure(Setup setup, long paths) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double corrected = 0;
    double raw = 0;
    long start = threads.getCurrentThreadCpuTime();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Table methods = methods(setup, seed, paths);
      double miss = methods.number(0, "scr") - TRUTH;
      double rawMiss = miss + methods.number(0, "bias");
      corrected += miss * miss;
      raw += rawMiss * rawMiss;
    }
    double seconds = (threads.getCurrentThreadCpuTime() - start) / 1e9 / SEEDS;
    double squares = setup.adaptive ? corrected : Math.min(corrected, raw);
    return new Point(paths, Math.sqrt(squares / SEEDS) / TRUTH, seconds);
  }

  private static Table methods(Setup setup, long seed, long paths) {
    return new ScrStudy(
            seed,
            SHEET,
            List.of(setup.method),
            new Outer(setup.sampling, 1),
            new Nested(1000, setup.adaptive),
            new Lsmc(4096, 32, 16),
            new Pde(Pde.Scheme.CRANK_NICOLSON, 1601, Optional.empty()),
            Stop.after(paths))
        .run(ENGINE)
        .table("methods");
  }

  private static void row(String name, Point point, Point baseline) {
    print(
        "%-24s %12d %7.2f%% %10.1f %8.1fx",
        name,
        point.paths,
        100 * point.error,
        1e3 * point.seconds,
        baseline.seconds / point.seconds);
  }
}

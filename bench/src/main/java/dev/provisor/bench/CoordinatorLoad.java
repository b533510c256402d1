package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.actors.Follower;
import dev.provisor.actors.Pool;
import dev.provisor.codec.Codec;
import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import dev.provisor.study.Engine;
import dev.provisor.study.Fold;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Simulation;
import dev.provisor.study.Status;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * How many worker threads the actors can keep busy. Each worker waits as long as a batch takes,
 * then decodes a tally that was computed beforehand, as the coordinator does with one from another
 * machine. The supervisor and the aggregator are the real ones. The network is left out.
 */
final class CoordinatorLoad {
  private static final int TALLIES = 12;
  private static final int[] THREADS = {500, 1000};
  private static final double SECONDS = 4;

  private CoordinatorLoad() {}

  /** Gives recorded tallies of full size, at the pace at which they were computed. */
  private record Replay(Simulation real, List<byte[]> tallies, long nanos) implements Simulation {
    static Replay of(Simulation real) {
      Sampler sampler = real.sampler(Kernel.vector().orElseThrow());
      int paths = real.schedule().largest();
      List<byte[]> tallies = new ArrayList<>();
      // The best time is that of compiled code, which asks the most of the coordinator.
      double seconds =
          BaseCase.seconds(
              TALLIES,
              () ->
                  tallies.add(
                      Codec.encode(
                          sampler.sample(new Batch(tallies.size(), 0, paths)), Tally.class)));
      return new Replay(real, tallies, (long) (1e9 * seconds));
    }

    @Override
    public Numerics numerics() {
      return real.numerics();
    }

    @Override
    public Schedule schedule() {
      return new Schedule(real.schedule().largest(), real.schedule().largest());
    }

    @Override
    public Sampler sampler(Kernel kernel) {
      return batch -> {
        LockSupport.parkNanos(nanos);
        return Codec.tryDecode(tallies.get((int) (batch.index() % TALLIES)), Tally.class)
            .orElseThrow();
      };
    }
  }

  static void report() {
    print(
        "study | job | tally kB | batch ms | batches a second over the ideal, for %s threads",
        Arrays.toString(THREADS));
    for (Path study :
        List.of(
            Path.of("examples", "pdd.yaml"),
            Path.of("examples", "pdd-ten-lines.yaml"),
            MadeUpStudies.lognormal(120, true))) {
      Engine serial = new SerialEngine(Kernel.vector().orElseThrow());
      Plan.load(study, List.of("stop={paths: 20000}", "risk.levels=0.995"))
          .study(0)
          .run(
              job -> {
                print("%s | %s | %s", study.getFileName(), job.label(), measure(job));
                return serial.run(job);
              });
    }
  }

  private static String measure(Job job) {
    Replay replay = Replay.of(job.legs().get(0));
    return String.format(
        Locale.ROOT,
        "%.1f | %.0f | %s",
        replay.tallies.get(0).length / 1e3,
        replay.nanos / 1e6,
        Arrays.stream(THREADS)
            .mapToObj(threads -> Math.round(100 * busyShare(job, replay, threads)) + "%")
            .collect(Collectors.joining(" | ")));
  }

  /** Counts the batches that are folded in the second half of a run whose target is never met. */
  private static double busyShare(Job job, Replay replay, int threads) {
    Job.Goal never =
        tally ->
            job.goal().gaps(tally).stream()
                .map(gap -> new Gap(gap.nameMessage(), gap.estimate(), 2))
                .toList();
    Stop stop =
        new Stop(
            Optional.of(1e-6),
            Optional.empty(),
            0.95,
            1L << 42,
            Optional.empty(),
            Optional.empty());
    Stopwatch watch = new Stopwatch();
    try (Pool pool = new Pool(threads, Kernel.scalar())) {
      pool.run(Job.of(job.labelMessage(), replay, stop, never), watch);
    }
    return watch.batches / (SECONDS / 2) / (threads * 1e9 / replay.nanos);
  }

  private static final class Stopwatch implements Follower {
    private long start;
    private long batches;

    @Override
    public void folded(Fold fold, List<double[]> rows, boolean remote) {
      start = fold.batches() == 1 ? System.nanoTime() : start;
      batches += elapsed() > SECONDS / 2 && elapsed() <= SECONDS ? 1 : 0;
    }

    @Override
    public Optional<Status> cutoff(Fold fold) {
      return elapsed() > SECONDS ? Optional.of(Status.BUDGET) : Optional.empty();
    }

    private double elapsed() {
      return (System.nanoTime() - start) / 1e9;
    }
  }
}

package dev.provisor.bench;

import dev.provisor.codec.Codec;
import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.study.Engine;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Schedule;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Measures, for the first jobs of some studies, what a batch costs a worker and what its tally
 * costs the coordinator, in processor time. The figures of docs/cluster.md come from it.
 */
final class CoordinatorLoad {
  private static final int ROUNDS = 40;

  /** Far enough for batches to have reached their largest size. */
  private static final long FIRST_BATCH = 1000;

  private CoordinatorLoad() {}

  static void report() {
    System.out.println("study | job | tally kB | batch ms | decode and fold ms | workers fed");
    for (String study : List.of("pdd.yaml", "pdd-ten-lines.yaml", "best-estimate.yaml")) {
      Engine serial = new SerialEngine(Kernel.vector().orElseThrow());
      Plan.load(Path.of("examples", study), List.of("stop={paths: 20000}"))
          .study(0)
          .run(
              job -> {
                System.out.println(study + " | " + job.label() + " | " + measure(job));
                return serial.run(job);
              });
    }
  }

  private static String measure(Job job) {
    Simulation.Sampler sampler = job.legs().get(0).sampler(Kernel.vector().orElseThrow());
    Schedule schedule = job.legs().get(0).schedule();
    Fold fold = Fold.of(sampler.sample(schedule.batch(FIRST_BATCH)));
    long working = Long.MAX_VALUE;
    long folding = Long.MAX_VALUE;
    int size = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      long start = cpuNanos();
      byte[] bytes = Codec.encode(sampler.sample(schedule.batch(FIRST_BATCH + round)), Tally.class);
      long sent = cpuNanos();
      fold = new Fold(fold.batches() + 1, fold.tally().merge(decode(bytes)), List.of());
      // The best of the later rounds: the compiler is done, and the fold has its full size.
      if (round > ROUNDS / 2) {
        folding = Math.min(folding, cpuNanos() - sent);
        working = Math.min(working, sent - start);
      }
      size = bytes.length;
    }
    return String.format(
        Locale.ROOT,
        "%.1f | %.1f | %.3f | %d",
        size / 1e3,
        working / 1e6,
        folding / 1e6,
        working / folding);
  }

  private static Tally decode(byte[] bytes) {
    try {
      return Codec.decode(bytes, Tally.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}

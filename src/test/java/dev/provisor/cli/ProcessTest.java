package dev.provisor.cli;

import static dev.provisor.api.Studies.ENDLESS;
import static dev.provisor.api.Studies.PDD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.actors.Endpoint;
import dev.provisor.actors.Follower;
import dev.provisor.actors.Pool;
import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.config.Plan;
import dev.provisor.impairment.PddStudy;
import dev.provisor.random.Kernel;
import dev.provisor.result.Result;
import dev.provisor.store.JobLog;
import dev.provisor.store.OutputFolder;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Faults done to real processes, on loopback. No test depends on how fast anything goes. */
@Timeout(240)
class ProcessTest {
  @TempDir Path scratch;
  private Path out;
  private String study;

  /** Fails one try in ten, wherever it runs. */
  record Flaky(Simulation inner) implements Simulation {
    @Override
    public Numerics numerics() {
      return inner.numerics();
    }

    @Override
    public Schedule schedule() {
      return inner.schedule();
    }

    @Override
    public Sampler sampler(Kernel kernel) {
      Sampler sampler = inner.sampler(kernel);
      return batch -> {
        if (ThreadLocalRandom.current().nextInt(10) == 0) {
          throw new IllegalStateException("a random fault");
        }
        return sampler.sample(batch);
      };
    }
  }

  @BeforeEach
  void writeTheStudy() throws IOException {
    out = scratch.resolve("out");
    study = Files.writeString(scratch.resolve("study.yaml"), PDD).toString();
  }

  @Test
  void killsAtRandomMomentsAndATruncatedCheckpointChangeNoBit() throws Exception {
    Random moments = new Random(1);
    for (int kill = 0; kill < 4; kill++) {
      long before = savedPaths();
      try (Child run = endless("--workers", String.valueOf(1 + kill % 2))) {
        run.await(() -> savedPaths() > before);
        assertThatThrownBy(Provisor.parse(PDD).output(out)::run).hasMessageContaining("in use");
        Thread.sleep(moments.nextInt(1000));
      }
      if (kill == 2) {
        try (FileChannel file =
            FileChannel.open(out.resolve("checkpoint"), StandardOpenOption.WRITE)) {
          file.truncate(file.size() / 2);
        }
      }
    }
    assertThatTheCheckpointResumesToTheBitsOfABareLoop();
  }

  @Test
  void aWorkerKilledInMidRunAndAnotherJoiningLateChangeNoBit() throws Exception {
    String address = Studies.freeAddress();
    try (Child run = endless("--workers", "0", "--listen", address)) {
      try (Child early = child("worker", "--join", address, "--workers", "1")) {
        early.await(() -> savedPaths() > 0);
      }
      run.await(() -> run.err().contains("left; its batches"));
      long before = savedPaths();
      try (Child late = child("worker", "--join", address, "--workers", "1")) {
        late.await(() -> late.err().contains("Joined") && savedPaths() > before);
      }
    }
    assertThatTheCheckpointResumesToTheBitsOfABareLoop();
  }

  @Test
  void oneBatchInTenFailingInAnotherProcessChangesNoBit() throws Exception {
    String address = Studies.freeAddress();
    String stop = "stop={paths: 1000000}";
    try (Child worker = child("worker", "--join", address, "--workers", "2");
        Pool pool = new Pool(0, Kernel.fastest())) {
      pool.listen(Endpoint.parse(address, Optional.empty()), notice -> {});
      Engine flaky =
          job ->
              pool.run(
                  Job.of(job.label(), new Flaky(job.legs().get(0)), job.stop(), job.goal()),
                  new Follower() {});

      assertThat(Studies.plan(PDD, stop).study(0).run(flaky).tables())
          .as(worker.err())
          .isEqualTo(Studies.serial(PDD, stop));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermSavesPrintsTheEstimateInUtf8AndExits130() throws Exception {
    try (Child run = endless("--workers", "1")) {
      run.await(() -> run.err().contains("paths") && savedPaths() > 0);
      run.terminate();

      assertThat(run.exitStatus()).isEqualTo(130);
      assertThat(run.out()).contains("interrupted", "±");
      assertThat(Files.readString(out.resolve("result.json"))).contains("\"interrupted\"");
    }
  }

  @Test
  void runningOutOfMemoryEndsWithAMessage() throws Exception {
    String hungry =
        Files.writeString(
                scratch.resolve("hungry.yaml"),
                """
                kind: pdd
                horizons: [1, 2, 3, 4, 5, 6, 7, 8]
                portfolio: {lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]}
                stop: {paths: 16}
                sweep: {seed: {from: 1, to: 20000, count: 20000}}
                """)
            .toString();
    try (Child run = new Child(scratch, List.of("-Xmx24m"), "run", hungry)) {
      assertThat(run.exitStatus()).isEqualTo(1);
      assertThat(run.err()).contains("out of memory").doesNotContain("\tat ");
    }
  }

  @Test
  void aPlainRunLoadsNoClusterNoLoggerAndNoObjectMapper() throws Exception {
    try (Child run = new Child(scratch, List.of("-verbose:class"), "run", study)) {
      assertThat(run.exitStatus()).isZero();
      assertThat(run.out().lines())
          .noneMatch(
              line -> line.matches(".* (akka.(cluster|remote|stream)|ch.qos|\\S*ObjectMapper ).*"))
          .anyMatch(line -> line.contains("RunSupervisor"));
    }
  }

  @Test
  void theVectorKernelIsRefusedWithoutItsModule() throws Exception {
    try (Child run = child("run", study, "--kernel", "vector")) {
      assertThat(run.exitStatus()).isEqualTo(2);
      assertThat(run.err()).contains("--add-modules=jdk.incubator.vector");
    }
  }

  private void assertThatTheCheckpointResumesToTheBitsOfABareLoop() throws IOException {
    String stop = "stop={paths: " + (savedPaths() + 100_000) + "}";
    Result resumed = Provisor.parse(PDD, stop).output(out).run();

    assertThat(resumed.run().resumedBatches()).isPositive();
    assertThat(resumed.findings().tables()).isEqualTo(Studies.serial(PDD, stop));
  }

  /** Read from a copy, because a run may hold the folder. */
  private long savedPaths() throws IOException {
    Path copy = Files.createTempDirectory(scratch, "copy");
    for (String name : List.of("checkpoint", "checkpoint.previous")) {
      try {
        Files.copy(out.resolve(name), copy.resolve(name));
      } catch (NoSuchFileException notYet) {
        continue;
      }
    }
    Plan plan = Studies.plan(PDD, ENDLESS);
    try (OutputFolder folder = Studies.open(copy, plan);
        JobLog log = folder.point(0).open(((PddStudy) plan.study(0)).expectedValues())) {
      return log.start().map(fold -> fold.tally().paths()).orElse(0L);
    }
  }

  private Child endless(String... flags) throws IOException {
    Stream<String> common = Stream.of("run", study, "--set", ENDLESS, "--out", out.toString());
    return child(Stream.concat(common, Stream.of(flags)).toArray(String[]::new));
  }

  private Child child(String... arguments) throws IOException {
    return new Child(scratch, List.of(), arguments);
  }
}

package dev.provisor.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.keys.BadInput;
import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.RunFailure;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
  private static final Simulation UNIFORMS = new Uniforms(1, 0);
  private static final Stop STOP = Stop.at(0.01);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void anyNumberOfWorkersGivesTheBitsOfABareLoop(int workers) {
    List<Job> jobs =
        List.of(
            Uniforms.job(UNIFORMS, STOP),
            Uniforms.job(UNIFORMS, Stop.after(2)),
            Uniforms.job(UNIFORMS, Stop.after(1001)),
            Uniforms.difference(UNIFORMS, new Uniforms(2, 1), STOP));
    try (Pool pool = new Pool(workers, Kernel.scalar())) {
      for (Job job : jobs) {
        assertThat(Uniforms.bits(pool.run(job, new Follower() {})))
            .isEqualTo(Uniforms.serialBits(job));
      }
    }
  }

  @Test
  void oneBatchInTenFailingAtRandomChangesNoBit() {
    Random dice = new Random(1);
    AtomicInteger failures = new AtomicInteger();
    Engine.Outcome outcome =
        run(
            batch -> {
              if (dice.nextInt(10) == 0) {
                throw new IllegalStateException("failure " + failures.incrementAndGet());
              }
            });

    assertThat(failures).hasValueGreaterThan(10);
    assertThat(Uniforms.bits(outcome)).isEqualTo(Uniforms.serialBits(Uniforms.job(UNIFORMS, STOP)));
  }

  @Test
  void aBatchThatAlwaysFailsEndsTheJobWithItsCauseAfterEightTries() {
    AtomicInteger tries = new AtomicInteger();
    assertThatThrownBy(
            () ->
                run(
                    batch -> {
                      if (batch.index() == 3) {
                        tries.incrementAndGet();
                        throw new IllegalStateException("a bug");
                      }
                    }))
        .isInstanceOf(RunFailure.class)
        .hasMessageContainingAll("Uniforms: batch 3 failed at every try", "a bug");
    assertThat(tries).hasValue(WorkOrder.MOST_STRIKES);
  }

  @Test
  void whatFollowsFromTheStudyKeepsItsKindAndItsMessage() {
    for (RuntimeException error :
        List.of(new BadInput("bump", "is too wide"), new ArithmeticException("overflowed"))) {
      assertThatThrownBy(
              () ->
                  run(
                      batch -> {
                        throw error;
                      }))
          .isInstanceOf(error.getClass())
          .hasMessage(error.getMessage());
    }
  }

  @Test
  void aWorkerOutOfMemoryEndsTheJobWithAdvice() {
    assertThatThrownBy(
            () ->
                run(
                    batch -> {
                      throw new OutOfMemoryError("Java heap space");
                    }))
        .hasMessageContainingAll("out of memory", "-Xmx");
  }

  private static Engine.Outcome run(Consumer<Batch> trouble) {
    try (Pool pool = new Pool(3, Kernel.scalar())) {
      return pool.run(Uniforms.job(new Troubled(UNIFORMS, trouble), STOP), new Follower() {});
    }
  }
}

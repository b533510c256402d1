package dev.provisor.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class BatchWorkerTest extends KitTest {
  private final TestProbe<BatchWorker.Reply> replies = kit.createTestProbe();
  private final ActorRef<BatchWorker.Command> worker =
      kit.spawn(BatchWorker.create(Kernel.scalar()), BatchWorker.THREAD);
  private final AtomicInteger built = new AtomicInteger();

  BatchWorkerTest() {
    super(false);
  }

  @Test
  void itBuildsASamplerOnceAndKeepsItUntilTheOrderCloses() {
    Simulation simulation = counting(batch -> {});
    run(simulation, 0);
    run(simulation, 1);
    replies.receiveSeveralMessages(2);
    assertThat(built).hasValue(1);

    worker.tell(new BatchWorker.Forget(7));
    run(simulation, 2);
    assertThat(replies.receiveMessage().task().batch().index()).isEqualTo(2);
    assertThat(built).hasValue(2);
  }

  @Test
  void afterAFailureItReportsRestartsWithANewSamplerAndRunsWhatItHeld() {
    Simulation simulation =
        counting(
            batch -> {
              if (batch.index() == 0) {
                throw new IllegalStateException("a flipped bit");
              }
            });
    run(simulation, 0);
    run(simulation, 1);

    assertThat(((Attempt.Failed) replies.receiveMessage().attempt()).message().english())
        .contains("a flipped bit");
    assertThat(replies.receiveMessage().attempt()).isInstanceOf(Attempt.Done.class);
    assertThat(built).hasValue(2);
  }

  private void run(Simulation simulation, int index) {
    Task task = new Task(7, simulation.schedule().batch(index));
    worker.tell(new BatchWorker.Run(task, simulation, replies.ref()));
  }

  private Simulation counting(Consumer<Batch> trouble) {
    return new Simulation() {
      @Override
      public Numerics numerics() {
        return Uniforms.NUMERICS;
      }

      @Override
      public Schedule schedule() {
        return UNIFORMS.schedule();
      }

      @Override
      public Sampler sampler(Kernel kernel) {
        built.incrementAndGet();
        return new Troubled(UNIFORMS, trouble).sampler(kernel);
      }
    };
  }
}

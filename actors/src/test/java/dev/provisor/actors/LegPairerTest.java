package dev.provisor.actors;

import static dev.provisor.text.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import org.junit.jupiter.api.Test;

class LegPairerTest extends KitTest {
  private final Job job = Uniforms.difference(UNIFORMS, new Uniforms(1, 0.25), Stop.at(0.01));
  private final TestProbe<RunSupervisor.Command> supervisor = kit.createTestProbe();
  private final TestProbe<Sampled> aggregator = kit.createTestProbe();
  private final ActorRef<LegPairer.Command> coordinator =
      kit.spawn(LegPairer.create(job, supervisor.ref(), aggregator.ref()));

  LegPairerTest() {
    super(false);
  }

  @Test
  void itOrdersEveryLegAndPassesTheDemandOn() {
    coordinator.tell(new Demand(aggregator.ref(), 8, 32));

    assertThat(supervisor.receiveSeveralMessages(3))
        .containsExactly(
            new RunSupervisor.Open(job, 0, coordinator.narrow()),
            new RunSupervisor.Open(job, 1, coordinator.narrow()),
            new Demand(coordinator.narrow(), 8, 32));
  }

  @Test
  void legsArePairedByBatchWhateverTheOrderInWhichTheyCome() {
    coordinator.tell(sampled(1, 5));
    coordinator.tell(sampled(0, 3));
    coordinator.tell(sampled(0, 5));

    Sampled paired = aggregator.receiveMessage();
    assertThat(paired.batch().index()).isEqualTo(5);
    assertThat(((Attempt.Done) paired.attempt()).tally().mean(0)).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void oneFailedLegFailsItsBatch() {
    Attempt failed = new Attempt.Failed(Attempt.Cause.OVERFLOW, verbatim("too large"));
    coordinator.tell(sampled(0, 0));
    coordinator.tell(new Sampled(1, job.batch(0).orElseThrow(), failed, false));

    assertThat(aggregator.receiveMessage().attempt()).isEqualTo(failed);
  }

  private Sampled sampled(int leg, long index) {
    Batch batch = job.batch(index).orElseThrow();
    Tally tally = job.legs().get(leg).sampler(Kernel.scalar()).sample(batch);
    return new Sampled(leg, batch, new Attempt.Done(tally), false);
  }
}

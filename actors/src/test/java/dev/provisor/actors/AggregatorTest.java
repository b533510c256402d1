package dev.provisor.actors;

import static dev.provisor.text.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.provisor.random.Kernel;
import dev.provisor.study.Engine;
import dev.provisor.study.Fold;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.RunFailure;
import dev.provisor.study.Schedule;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Status;
import dev.provisor.study.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AggregatorTest extends KitTest {
  private final Job job = Uniforms.job(UNIFORMS, Stop.at(0.02));
  private final Engine.Outcome serial = new SerialEngine(Kernel.scalar()).run(job);
  private final TestProbe<RunSupervisor.Command> supervisor = kit.createTestProbe();
  private final CompletableFuture<Engine.Outcome> outcome = new CompletableFuture<>();

  AggregatorTest() {
    super(false);
  }

  @Test
  void shuffledAndRepeatedTalliesFoldToTheBitsOfASerialRunAndStopWhereItDoes() {
    ActorRef<Aggregator.Command> aggregator = start(new Follower() {});
    List<Long> order = new ArrayList<>();
    for (long index = 0; index < serial.fold().batches() + 20; index++) {
      order.addAll(List.of(index, index));
    }
    Collections.shuffle(order, new Random(1));
    order.forEach(index -> aggregator.tell(sampled(index)));

    assertThat(outcome.join().status()).isEqualTo(Status.CONVERGED);
    assertThat(Uniforms.bits(outcome.join())).isEqualTo(Uniforms.bits(serial));
    supervisor.expectTerminated(aggregator);
  }

  @Test
  void aFailureBeyondTheBatchWhereTheJobStopsChangesNothing() {
    ActorRef<Aggregator.Command> aggregator = start(new Follower() {});
    aggregator.tell(failed(serial.fold().batches()));
    LongStream.range(0, serial.fold().batches()).forEach(index -> aggregator.tell(sampled(index)));

    assertThat(Uniforms.bits(outcome.join())).isEqualTo(Uniforms.bits(serial));
  }

  @Test
  void aFailureOfABatchThatIsNeededEndsTheJobWithItsCause() {
    start(new Follower() {}).tell(failed(0));

    assertThatThrownBy(() -> Futures.get(outcome))
        .isInstanceOf(RunFailure.class)
        .hasMessage("broken");
  }

  @Test
  void itAsksForBatchesFromTheSavedFoldOn() {
    Fold saved = Fold.of(Uniforms.tally(job, 0)).add(job, Uniforms.tally(job, 1));
    ActorRef<Aggregator.Command> aggregator =
        start(
            new Follower() {
              @Override
              public Optional<Fold> start() {
                return Optional.of(saved);
              }
            });

    supervisor.expectMessageClass(RunSupervisor.Open.class);
    supervisor.expectMessage(new Demand(aggregator.narrow(), 2, Schedule.OPENING));
  }

  @Test
  void aCutoffWaitsForTheTwoBatchesThatMakeAnInterval() {
    ActorRef<Aggregator.Command> aggregator =
        start(
            new Follower() {
              @Override
              public Optional<Status> cutoff(Fold fold) {
                return Optional.of(Status.INTERRUPTED);
              }
            });
    LongStream.range(0, 5).forEach(index -> aggregator.tell(sampled(index)));

    assertThat(outcome.join().status()).isEqualTo(Status.INTERRUPTED);
    assertThat(outcome.join().fold().batches()).isEqualTo(2);
  }

  @Test
  void itReportsTheRunningEstimate() {
    CompletableFuture<List<Gap>> reported = new CompletableFuture<>();
    ActorRef<Aggregator.Command> aggregator =
        start(
            new Follower() {
              @Override
              public void progress(Fold fold, List<Gap> gaps) {
                reported.complete(gaps);
              }
            });
    aggregator.tell(sampled(0));
    aggregator.tell(sampled(1));

    assertThat(reported.join())
        .isEqualTo(job.goal().gaps(Uniforms.tally(job, 0).merge(Uniforms.tally(job, 1))));
  }

  private ActorRef<Aggregator.Command> start(Follower follower) {
    return kit.spawn(
        Aggregator.create(new Aggregator.Brief(job, follower, outcome), supervisor.ref()));
  }

  private Sampled sampled(long index) {
    Attempt done = new Attempt.Done(Uniforms.tally(job, index));
    return new Sampled(0, job.batch(index).orElseThrow(), done, false);
  }

  private Sampled failed(long index) {
    Attempt failed = new Attempt.Failed(Attempt.Cause.FAULT, verbatim("broken"));
    return new Sampled(0, job.batch(index).orElseThrow(), failed, false);
  }
}

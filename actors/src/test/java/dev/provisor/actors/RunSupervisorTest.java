package dev.provisor.actors;

import static dev.provisor.text.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Workers are probes, and time moves only when a test says so. */
class RunSupervisorTest extends KitTest {
  private static final Duration TICK = Duration.ofSeconds(1);
  private static final long SLOW_NANOS = 20_000_000;

  private final Job job = Uniforms.job(UNIFORMS, Stop.after(100_000));
  private final TestProbe<Sampled> client = kit.createTestProbe();
  private final TestProbe<Integer> headcounts = kit.createTestProbe();
  private final TestProbe<BatchWorker.Command> local = kit.createTestProbe();
  private ActorRef<RunSupervisor.Command> supervisor;

  RunSupervisorTest() {
    super(true);
  }

  @Test
  void noBatchGoesOutFarBeyondTheFoldHoweverFastTheWorkerIs() {
    start(0);
    TestProbe<BatchWorker.Command> worker = enlist();
    for (int index = 0; index < 12; index++) {
      assertThat(answer(worker, SLOW_NANOS)).isEqualTo(index);
    }
    client.receiveSeveralMessages(12);
    worker.expectNoMessage();

    supervisor.tell(new Demand(client.ref(), 1, Long.MAX_VALUE));
    assertThat(next(worker)).isEqualTo(12);
  }

  @Test
  void aLongJobDoesNotStarveOneThatOpensAfterIt() {
    start(0);
    TestProbe<BatchWorker.Command> worker = enlist();
    TestProbe<Sampled> latecomer = kit.createTestProbe();
    supervisor.tell(new RunSupervisor.Open(job, 0, latecomer.ref()));
    supervisor.tell(new Demand(latecomer.ref(), 0, Long.MAX_VALUE));
    for (int turn = 0; turn < 5; turn++) {
      answer(worker, SLOW_NANOS);
    }

    assertThat(latecomer.receiveSeveralMessages(2))
        .extracting(sampled -> sampled.batch().index())
        .containsExactly(0L, 1L);
  }

  @Test
  void theBatchesOfAWorkerThatDisappearsGoToAnother() {
    start(0);
    TestProbe<BatchWorker.Command> doomed = enlist();
    doomed.receiveSeveralMessages(3);
    doomed.stop();
    assertThat(headcounts.receiveMessage()).isZero();

    TestProbe<BatchWorker.Command> heir = enlist();
    assertThat(List.of(next(heir), next(heir), next(heir))).containsExactly(0L, 1L, 2L);
  }

  @Test
  void aSilentWorkersBatchIsReissuedAndItsLateReplyIsDropped() {
    start(0);
    TestProbe<BatchWorker.Command> silent = enlist();
    BatchWorker.Run late = silent.expectMessageClass(BatchWorker.Run.class);
    pass(11);
    TestProbe<BatchWorker.Command> other = enlist();
    assertThat(answer(other, SLOW_NANOS)).isZero();
    reply(silent, late, done(late), SLOW_NANOS);
    assertThat(answer(other, SLOW_NANOS)).isEqualTo(1);

    assertThat(client.receiveSeveralMessages(2))
        .extracting(sampled -> sampled.batch().index())
        .containsExactly(0L, 1L);
  }

  @Test
  void aBatchThatABrokenWorkerFailedWaitsForASoundOne() {
    start(0);
    TestProbe<BatchWorker.Command> broken = enlist();
    TestProbe<BatchWorker.Command> busy = enlist();
    BatchWorker.Run failed = broken.expectMessageClass(BatchWorker.Run.class);
    reply(broken, failed, new Attempt.Failed(Attempt.Cause.FAULT, verbatim("bad memory")), 1);
    assertThat(List.of(next(broken), next(broken), next(broken))).containsExactly(1L, 2L, 6L);

    assertThat(answer(busy, SLOW_NANOS)).isEqualTo(3);
    assertThat(List.of(next(busy), next(busy), next(busy))).containsExactly(4L, 5L, 0L);
  }

  @Test
  void theDeadlineFollowsTheSlowestBatchSeen() {
    start(0);
    TestProbe<BatchWorker.Command> slow = enlist();
    answer(slow, Duration.ofSeconds(2).toNanos());
    pass(30);

    // Batches 1 to 3 are still its own, long after the deadline of an untried simulation.
    assertThat(next(enlist())).isEqualTo(4);
  }

  @Test
  void silenceIsCountedInTicksAndNotByTheClock() {
    // No time passes here at all, just as no tick comes while a machine sleeps.
    start(0);
    enlist();
    pass(10);
    assertThat(next(enlist())).isEqualTo(3);

    pass(1);
    assertThat(next(enlist())).isZero();
  }

  @Test
  void aLocalWorkerThatHangsIsReplaced() {
    start(1);
    assertThat(List.of(next(local), next(local))).containsExactly(0L, 1L);
    pass(11);

    assertThat(List.of(next(local), next(local))).containsExactly(0L, 1L);
  }

  @Test
  void aBatchThatNoWorkerEverFinishesFailsInTheEnd() {
    start(0);
    enlist();
    pass(10 + 40 + 160 + 640 + 8);

    assertThat(((Attempt.Failed) client.receiveMessage().attempt()).message().english())
        .isEqualTo("Uniforms: batch 0 failed at every try: no worker finished it");
  }

  @Test
  void workThatIsSureToBeUsedGoesBeforeSpeculation() {
    start(0);
    supervisor.tell(new Demand(client.ref(), 0, 1));
    TestProbe<Sampled> second = kit.createTestProbe();
    supervisor.tell(new RunSupervisor.Open(job, 0, second.ref()));
    supervisor.tell(new Demand(second.ref(), 0, 32));

    assertThat(enlist().receiveSeveralMessages(3))
        .extracting(run -> ((BatchWorker.Run) run).task().order())
        .containsExactly(0L, 1L, 1L);
  }

  @Test
  void anOrderWhoseOnlyWorkerIsLostCountsAsOneThatNobodyHolds() {
    start(0);
    TestProbe<BatchWorker.Command> doomed = enlist();
    doomed.stop();
    assertThat(headcounts.receiveMessage()).isZero();
    TestProbe<Sampled> second = kit.createTestProbe();
    supervisor.tell(new RunSupervisor.Open(job, 0, second.ref()));
    supervisor.tell(new Demand(second.ref(), 0, Long.MAX_VALUE));

    // The second order has had no batch, so it goes first until it has had as many.
    TestProbe<BatchWorker.Command> heir = enlist();
    for (int turn = 0; turn < 5; turn++) {
      answer(heir, SLOW_NANOS);
    }

    assertThat(client.receiveMessage().batch().index()).isZero();
  }

  @Test
  void workersForgetTheOrderOfAClientThatStops() {
    start(0);
    TestProbe<BatchWorker.Command> worker = enlist();
    worker.receiveSeveralMessages(3);
    client.stop();

    worker.expectMessage(new BatchWorker.Forget(0));
  }

  private void start(int localWorkers) {
    RunSupervisor.Crew crew =
        new RunSupervisor.Crew(
            localWorkers,
            Behaviors.monitor(BatchWorker.Command.class, local.ref(), Behaviors.ignore()),
            Props.empty(),
            headcounts.ref()::tell);
    supervisor =
        kit.spawn(
            RunSupervisor.create(
                crew, new Deadlines(TICK, TICK.multipliedBy(3), TICK.multipliedBy(10))));
    supervisor.tell(new RunSupervisor.Open(job, 0, client.ref()));
    supervisor.tell(new Demand(client.ref(), 0, Long.MAX_VALUE));
  }

  private TestProbe<BatchWorker.Command> enlist() {
    TestProbe<BatchWorker.Command> worker = kit.createTestProbe();
    supervisor.tell(new RunSupervisor.Enlist(worker.ref()));
    headcounts.receiveMessage();
    return worker;
  }

  private void pass(int ticks) {
    for (int i = 0; i < ticks; i++) {
      supervisor.tell(RunSupervisor.Tick.INSTANCE);
    }
  }

  private static long next(TestProbe<BatchWorker.Command> worker) {
    return worker.expectMessageClass(BatchWorker.Run.class).task().batch().index();
  }

  private long answer(TestProbe<BatchWorker.Command> worker, long nanos) {
    BatchWorker.Run run = worker.expectMessageClass(BatchWorker.Run.class);
    reply(worker, run, done(run), nanos);
    return run.task().batch().index();
  }

  private Attempt done(BatchWorker.Run run) {
    return new Attempt.Done(Uniforms.tally(job, run.task().batch().index()));
  }

  private static void reply(
      TestProbe<BatchWorker.Command> worker, BatchWorker.Run run, Attempt attempt, long nanos) {
    run.replyTo().tell(new BatchWorker.Reply(worker.ref(), run.task(), attempt, nanos));
  }
}

package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.provisor.random.Kernel;
import dev.provisor.study.Simulation;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs batches on a thread of its own. It holds a few in advance, so that it never waits for the
 * next. After a failure it is restarted without its samplers, whose state can no longer be trusted.
 */
final class BatchWorker extends AbstractBehavior<BatchWorker.Command> {
  static final Props THREAD = DispatcherSelector.fromConfig("provisor.worker-dispatcher");

  private static final SupervisorStrategy BACKOFF =
      SupervisorStrategy.restartWithBackoff(Duration.ofMillis(5), Duration.ofMillis(100), 0.2)
          .withLoggingEnabled(false);

  interface Command {}

  record Run(Task task, Simulation simulation, ActorRef<Reply> replyTo) implements Command {}

  /** The order is closed: its sampler and its waiting batches are dropped. */
  record Forget(long order) implements Command {}

  record Reply(ActorRef<Command> worker, Task task, Attempt attempt, long nanos)
      implements RunSupervisor.Command, WorkerNode.Command {}

  /** Goes to the back of the mailbox, so that a {@link Forget} is seen between two batches. */
  private enum Next implements Command {
    INSTANCE
  }

  private final Kernel kernel;
  private final Deque<Run> waiting;
  private final Map<Long, Simulation.Sampler> samplers = new HashMap<>();
  private boolean called;

  static Behavior<Command> create(Kernel kernel) {
    return Behaviors.setup(
        outer -> {
          Deque<Run> outlivesRestarts = new ArrayDeque<>();
          return Behaviors.supervise(
                  Behaviors.<Command>setup(
                      context -> new BatchWorker(context, kernel, outlivesRestarts)))
              .onFailure(BACKOFF);
        });
  }

  private BatchWorker(ActorContext<Command> context, Kernel kernel, Deque<Run> waiting) {
    super(context);
    this.kernel = kernel;
    this.waiting = waiting;
    callNext();
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Run.class, this::onRun)
        .onMessage(Next.class, next -> onNext())
        .onMessage(Forget.class, this::onForget)
        .build();
  }

  private Behavior<Command> onRun(Run run) {
    waiting.add(run);
    callNext();
    return this;
  }

  private Behavior<Command> onForget(Forget forget) {
    samplers.remove(forget.order);
    waiting.removeIf(run -> run.task.order() == forget.order);
    return this;
  }

  private Behavior<Command> onNext() {
    called = false;
    Run run = waiting.poll();
    if (run != null) {
      long start = System.nanoTime();
      Attempt attempt = attempt(run);
      long nanos = System.nanoTime() - start;
      run.replyTo.tell(new Reply(getContext().getSelf(), run.task, attempt, nanos));
      if (attempt instanceof Attempt.Failed failed) {
        throw failed.exception();
      }
      callNext();
    }
    return this;
  }

  private Attempt attempt(Run run) {
    try {
      return new Attempt.Done(
          samplers
              .computeIfAbsent(run.task.order(), order -> run.simulation.sampler(kernel))
              .sample(run.task.batch()));
    } catch (RuntimeException | Error error) {
      // Akka would end the whole system on an error. Memory is freed before the report is made.
      samplers.clear();
      return Attempt.Failed.of(error);
    }
  }

  private void callNext() {
    if (!called && !waiting.isEmpty()) {
      called = true;
      getContext().getSelf().tell(Next.INSTANCE);
    }
  }
}

package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.provisor.study.Engine;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Status;
import dev.provisor.study.Tally;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Lives for one job. It folds tallies in batch order, whatever the order in which they come, drops
 * duplicates, reports progress and stops at the target.
 */
final class Aggregator extends AbstractBehavior<Aggregator.Command> {
  private static final Duration TICK = Duration.ofMillis(200);

  interface Command {}

  private enum Tick implements Command {
    INSTANCE
  }

  /** A job, who follows it, and where its outcome goes. */
  record Brief(Job job, Follower follower, CompletableFuture<Engine.Outcome> outcome) {}

  private final Job job;
  private final Follower follower;
  private final CompletableFuture<Engine.Outcome> outcome;
  private final ActorRef<Demand> source;
  private final Map<Long, Sampled> early = new HashMap<>();
  private Optional<Fold> fold;

  static Behavior<Command> create(Brief brief, ActorRef<RunSupervisor.Command> supervisor) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Tick.INSTANCE, TICK);
          return Behaviors.setup(context -> new Aggregator(context, brief, supervisor));
        });
  }

  private Aggregator(
      ActorContext<Command> context, Brief brief, ActorRef<RunSupervisor.Command> supervisor) {
    super(context);
    job = brief.job;
    follower = brief.follower;
    outcome = brief.outcome;
    fold = follower.start();
    ActorRef<Sampled> self = context.getSelf().narrow();
    if (job.isPaired()) {
      source = context.spawn(LegPairer.create(job, supervisor, self), "legs").narrow();
    } else {
      supervisor.tell(new RunSupervisor.Open(job, 0, self));
      source = supervisor.narrow();
    }
    demand();
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::onCommand).build();
  }

  private Behavior<Command> onCommand(Command command) {
    try {
      if (command instanceof Sampled sampled) {
        accept(sampled);
      } else {
        fold.filter(so -> so.batches() >= Fold.LEAST_BATCHES)
            .ifPresent(so -> follower.progress(so, job.goal().gaps(so.tally())));
      }
      fold.filter(so -> so.batches() >= Fold.LEAST_BATCHES)
          .flatMap(follower::cutoff)
          .ifPresent(this::end);
    } catch (RuntimeException | Error error) {
      early.clear();
      outcome.completeExceptionally(error);
    }
    return outcome.isDone() ? Behaviors.stopped() : this;
  }

  private void accept(Sampled sampled) {
    long before = folded();
    if (sampled.batch().index() >= before) {
      early.putIfAbsent(sampled.batch().index(), sampled);
    }
    while (!outcome.isDone() && early.containsKey(folded())) {
      add(early.remove(folded()));
    }
    if (!outcome.isDone() && folded() > before) {
      demand();
    }
  }

  /** A failure counts only when its turn comes: the job may well stop before it. */
  private void add(Sampled sampled) {
    if (sampled.attempt() instanceof Attempt.Failed failed) {
      throw failed.exception();
    }
    Tally whole = ((Attempt.Done) sampled.attempt()).tally();
    boolean exports = job.export().isPresent();
    Tally kept = exports ? whole.withRows(List.of()) : whole;
    Fold grown = fold.isPresent() ? fold.get().add(job, kept) : Fold.of(kept);
    fold = Optional.of(grown);
    follower.folded(grown, exports ? whole.rows() : List.of(), sampled.remote());
    grown.verdict(job).ifPresent(this::end);
  }

  private void end(Status status) {
    outcome.complete(new Engine.Outcome(fold.orElseThrow(), status));
  }

  private void demand() {
    long needed = job.stop().paths().isPresent() ? Long.MAX_VALUE : Fold.nextCheck(folded());
    source.tell(new Demand(getContext().getSelf().narrow(), folded(), needed));
  }

  private long folded() {
    return fold.isPresent() ? fold.get().batches() : 0;
  }
}

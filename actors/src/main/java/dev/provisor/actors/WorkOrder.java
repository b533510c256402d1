package dev.provisor.actors;

import static dev.provisor.text.Message.message;

import akka.actor.typed.ActorRef;
import dev.provisor.study.Batch;
import dev.provisor.study.Simulation;
import dev.provisor.text.Message;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;

/** One leg of an open job: which batches are out, and which must go again. */
final class WorkOrder {
  /** With one batch in ten failing at random, eight failures in a row come once in 10^8. */
  static final int MOST_STRIKES = 8;

  private final long id;
  private final RunSupervisor.Open open;
  private final LongFunction<Optional<Batch>> batches;
  private final Map<Long, Integer> unansweredStrikes = new HashMap<>();
  private final TreeSet<Long> again = new TreeSet<>();
  private final Set<WorkerState> holders = new LinkedHashSet<>();
  private long next;
  private long folded;
  private long needed;
  private Optional<Batch> upcoming = Optional.empty();
  private long slowestNanos;

  WorkOrder(long id, RunSupervisor.Open open) {
    this.id = id;
    this.open = open;
    batches = open.job().batches();
  }

  long id() {
    return id;
  }

  ActorRef<Sampled> client() {
    return open.client();
  }

  Simulation simulation() {
    return open.job().legs().get(open.leg());
  }

  long slowestNanos() {
    return slowestNanos;
  }

  /** The workers that have built its sampler. The dealer keeps this up to date. */
  Set<WorkerState> holders() {
    return holders;
  }

  long dealt() {
    return next;
  }

  void demand(Demand demand) {
    folded = demand.folded();
    needed = demand.needed();
    if (next <= folded) {
      moveTo(folded);
    }
  }

  /** Whether it has a batch to give, when a job may have this many beyond its fold. */
  boolean offers(int window, boolean retries) {
    return (retries && !again.isEmpty())
        || (upcoming.isPresent() && next < folded + Math.max(2, window / open.job().legs().size()));
  }

  /** Whether the job may stop before the batch on offer. */
  boolean isSpeculative() {
    return again.isEmpty() && next >= needed;
  }

  /** A batch that must go again, if there is one and those are wanted, or else the next. */
  Task take(boolean retries) {
    Long retry = retries ? again.pollFirst() : null;
    if (retry != null) {
      return new Task(id, batches.apply(retry).orElseThrow());
    }
    Task task = new Task(id, upcoming.orElseThrow());
    unansweredStrikes.put(next, 0);
    moveTo(next + 1);
    return task;
  }

  int strikes(Batch batch) {
    return unansweredStrikes.getOrDefault(batch.index(), 0);
  }

  void timed(long nanos) {
    slowestNanos = Math.max(slowestNanos, nanos);
  }

  /** Passes on the first answer for a batch, and drops any other. */
  void answer(Batch batch, Attempt attempt, boolean remote) {
    if (unansweredStrikes.remove(batch.index()) != null) {
      again.remove(batch.index());
      open.client().tell(new Sampled(open.leg(), batch, attempt, remote));
    }
  }

  void reissue(Batch batch) {
    if (unansweredStrikes.containsKey(batch.index())) {
      again.add(batch.index());
    }
  }

  /** Has a batch tried again, unless it has failed too often. */
  void strike(Batch batch, int weight, Message cause) {
    unansweredStrikes.computeIfPresent(batch.index(), (index, strikes) -> strikes + weight);
    if (strikes(batch) < MOST_STRIKES) {
      reissue(batch);
    } else {
      Message failure =
          message("cluster.batchFailed", open.job().labelMessage(), batch.index(), cause);
      answer(batch, new Attempt.Failed(Attempt.Cause.FAULT, failure), false);
    }
  }

  private void moveTo(long index) {
    next = index;
    upcoming = batches.apply(index);
  }
}

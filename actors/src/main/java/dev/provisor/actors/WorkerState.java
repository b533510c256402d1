package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What the supervisor knows of one worker: what it holds, and how long it has been silent. */
final class WorkerState {
  /** A worker holds about this much work in advance, which covers the delay of its messages. */
  private static final long AHEAD_NANOS = 10_000_000;

  private static final int MOST_HELD = 16;

  private final ActorRef<BatchWorker.Command> worker;
  private final boolean remote;
  private final Deque<Task> held = new ArrayDeque<>();

  private long lastNanos = Long.MAX_VALUE;
  private long silentTicks;
  private boolean stalled;
  private boolean failing;

  WorkerState(ActorRef<BatchWorker.Command> worker, boolean remote) {
    this.worker = worker;
    this.remote = remote;
  }

  boolean isRemote() {
    return remote;
  }

  /** Whether it missed a deadline and has not been heard from since. */
  boolean isStalled() {
    return stalled;
  }

  /** Whether it answers, and its last batch went well. */
  boolean isSound() {
    return !stalled && !failing;
  }

  /** In the order in which it runs them. */
  List<Task> held() {
    return List.copyOf(held);
  }

  int depth() {
    return (int) Math.min(MOST_HELD, (remote ? 3 : 2) + AHEAD_NANOS / Math.max(1, lastNanos));
  }

  boolean hasRoom() {
    return !stalled && held.size() < depth();
  }

  void give(WorkOrder order, boolean retries, ActorRef<BatchWorker.Reply> replyTo) {

    Task task = order.take(retries);
    held.add(task);
    worker.tell(new BatchWorker.Run(task, order.simulation(), replyTo));
  }

  void heard(BatchWorker.Reply reply) {
    held.remove(reply.task());
    failing = reply.attempt() instanceof Attempt.Failed;
    // A failure is quick, but says nothing of how much the worker can take.
    lastNanos = failing ? Long.MAX_VALUE : reply.nanos();
    silentTicks = 0;
    stalled = false;
  }

  void forget(WorkOrder order) {
    held.removeIf(task -> task.order() == order.id());
    worker.tell(new BatchWorker.Forget(order.id()));
  }

  /** Counts a tick, and gives the ticks for which it has owed a reply. */
  long tick() {
    silentTicks = held.isEmpty() ? 0 : silentTicks + 1;
    return silentTicks;
  }

  void stall() {
    stalled = true;
    silentTicks = 0;
  }
}

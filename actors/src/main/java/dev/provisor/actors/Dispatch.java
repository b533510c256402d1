package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches the batches on order with the workers that have room, and takes back what is lost. */
final class Dispatch {
  /** A missed deadline costs more time than an exception, so it is forgiven half as often. */
  private static final int STALL_STRIKES = 2;

  private final ActorRef<BatchWorker.Reply> replyTo;
  private final Patience patience;
  private final Map<Long, Order> orders = new LinkedHashMap<>();
  private final Map<ActorRef<BatchWorker.Command>, Hand> hands = new LinkedHashMap<>();
  private long opened;

  Dispatch(ActorRef<BatchWorker.Reply> replyTo, Patience patience) {
    this.replyTo = replyTo;
    this.patience = patience;
  }

  void open(RunSupervisor.Open open) {
    orders.put(opened, new Order(opened, open));
    opened++;
  }

  void demand(Demand demand) {
    for (Order order : orders.values()) {
      if (order.client().equals(demand.client())) {
        order.demand(demand);
      }
    }
  }

  void close(ActorRef<Sampled> client) {
    for (Order order : List.copyOf(orders.values())) {
      if (order.client().equals(client)) {
        orders.remove(order.id());
        hands.values().forEach(hand -> hand.forget(order));
      }
    }
  }

  void enlist(ActorRef<BatchWorker.Command> worker, boolean remote) {
    hands.put(worker, new Hand(worker, remote));
  }

  /** The workers, without the stalled local ones, which have been replaced. */
  int workers() {
    return (int) hands.values().stream().filter(hand -> !isReplaced(hand)).count();
  }

  void lose(ActorRef<BatchWorker.Command> worker) {
    Hand hand = hands.remove(worker);
    if (hand != null && !hand.isStalled()) {
      takeBack(hand, 1, "its worker was lost");
    }
  }

  /** Books a reply, and says whether it came from a worker that has been replaced. */
  boolean reply(BatchWorker.Reply reply) {
    Hand hand = hands.get(reply.worker());
    if (hand == null) {
      return false;
    }
    boolean replaced = isReplaced(hand);
    if (replaced) {
      hands.remove(reply.worker());
    }
    hand.heard(reply);
    Order order = orders.get(reply.task().order());
    if (order == null) {
      return replaced;
    }
    if (reply.attempt() instanceof Attempt.Failed failed && failed.cause() == Attempt.Cause.FAULT) {
      order.strike(reply.task().batch(), 1, failed.message());
    } else {
      order.timed(reply.nanos());
      order.answer(reply.task().batch(), reply.attempt(), hand.isRemote());
    }
    return replaced;
  }

  /** Takes back the batches of overdue workers, and gives how many local ones to replace. */
  int tick() {
    boolean nobodyLeft = hands.values().stream().allMatch(Hand::isStalled);
    int vacancies = 0;
    for (Hand hand : hands.values()) {
      // With nobody left to try them, the batches of stalled workers must still run out of tries.
      if ((nobodyLeft || !hand.isStalled()) && hand.tick() > deadline(hand)) {
        vacancies += hand.isRemote() || hand.isStalled() ? 0 : 1;
        hand.stall();
        takeBack(hand, STALL_STRIKES, "no worker finished it");
      }
    }
    return vacancies;
  }

  /** Deals one batch at a time, so that a short job is spread over all the workers. */
  void deal() {
    int window = 0;
    boolean anySound = false;
    for (Hand hand : hands.values()) {
      window += 4 * hand.depth();
      anySound |= hand.isSound();
    }
    for (boolean dealt = true; dealt; ) {
      dealt = false;
      for (Hand hand : hands.values()) {
        // One broken worker, always free, must not use up all the tries of a batch.
        boolean retries = hand.isSound() || !anySound;
        Order order = hand.hasRoom() ? best(hand, window, retries) : null;
        if (order != null) {
          hand.give(order, retries, replyTo);
          dealt = true;
        }
      }
    }
  }

  private @Nullable Order best(Hand hand, int window, boolean retries) {
    Order best = null;
    for (Order order : orders.values()) {
      if (order.offers(window, retries) && (best == null || rank(order, hand) < rank(best, hand))) {
        best = order;
      }
    }
    return best;
  }

  /**
   * Sure work before speculation; then a sampler that this worker has built, or that none has; then
   * the order with the fewest batches dealt, so that a long job cannot starve a short one.
   */
  private long rank(Order order, Hand hand) {
    long strangers = hand.knows(order) ? 0 : Math.min(1023, order.holders());
    return (order.isSpeculative() ? 1L << 62 : 0) + (strangers << 48) + order.dealt();
  }

  private long deadline(Hand hand) {
    List<Task> held = hand.held();
    if (held.isEmpty()) {
      return Long.MAX_VALUE;
    }
    Order order = orderOf(held.get(0));
    return patience.ticks(order.slowestNanos(), order.strikes(held.get(0).batch()));
  }

  /** Only the batch that the worker was running takes the blame. */
  private void takeBack(Hand hand, int strikes, String cause) {
    List<Task> held = hand.held();
    for (int i = 0; i < held.size(); i++) {
      orderOf(held.get(i)).strike(held.get(i).batch(), i == 0 ? strikes : 0, cause);
    }
  }

  private Order orderOf(Task held) {
    return Objects.requireNonNull(orders.get(held.order()));
  }

  private static boolean isReplaced(Hand hand) {
    return hand.isStalled() && !hand.isRemote();
  }
}

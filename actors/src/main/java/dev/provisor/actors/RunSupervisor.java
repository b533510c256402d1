package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.provisor.study.Job;
import java.util.function.IntConsumer;

/**
 * Owns the one pool of workers. It splits jobs into batches, hands them to workers that have room,
 * and reissues what a failed, lost or silent worker held.
 */
final class RunSupervisor extends AbstractBehavior<RunSupervisor.Command> {
  interface Command {}

  /** Puts one leg of a job on order, until the client stops. Batches follow its {@link Demand}. */
  record Open(Job job, int leg, ActorRef<Sampled> client) implements Command {}

  /** Offers a worker of another process, until it stops. */
  record Enlist(ActorRef<BatchWorker.Command> worker) implements Command {}

  private record Close(ActorRef<Sampled> client) implements Command {}

  private record Lost(ActorRef<BatchWorker.Command> worker) implements Command {}

  enum Tick implements Command {
    INSTANCE
  }

  /**
   * The local workers.
   *
   * @param headcount told the number of workers, local and remote, when it changes
   */
  record Crew(int size, Behavior<BatchWorker.Command> worker, Props props, IntConsumer headcount) {}

  private final Crew crew;
  private final BatchDealer dealer;

  static Behavior<Command> create(Crew crew, Deadlines deadlines) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Tick.INSTANCE, deadlines.tick());
          return Behaviors.setup(context -> new RunSupervisor(context, crew, deadlines));
        });
  }

  private RunSupervisor(ActorContext<Command> context, Crew crew, Deadlines deadlines) {
    super(context);
    this.crew = crew;
    dealer = new BatchDealer(context.getSelf().narrow(), deadlines);
    hire(crew.size);
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onAnyMessage(this::onCommand)
        .onSignal(PostStop.class, stop -> onStop())
        .build();
  }

  /** Nothing can finish without it. Ending the system tells those who wait. */
  private Behavior<Command> onStop() {
    getContext().getSystem().terminate();
    return this;
  }

  private Behavior<Command> onCommand(Command command) {
    if (command instanceof BatchWorker.Reply reply) {
      if (dealer.reply(reply)) {
        getContext().stop(reply.worker());
      }
    } else if (command instanceof Demand demand) {
      dealer.demand(demand);
    } else if (command instanceof Open open) {
      getContext().watchWith(open.client, new Close(open.client));
      dealer.open(open);
    } else if (command instanceof Close close) {
      dealer.close(close.client);
    } else if (command instanceof Enlist enlist) {
      enlist(enlist.worker, true);
    } else if (command instanceof Lost lost) {
      dealer.lose(lost.worker);
      crew.headcount.accept(dealer.workers());
    } else if (command instanceof Tick) {
      hire(dealer.tick());
    }
    dealer.deal();
    return this;
  }

  private void hire(int workers) {
    for (int i = 0; i < workers; i++) {
      enlist(getContext().spawnAnonymous(crew.worker, crew.props), false);
    }
  }

  private void enlist(ActorRef<BatchWorker.Command> worker, boolean remote) {
    getContext().watchWith(worker, new Lost(worker));
    dealer.enlist(worker, remote);
    crew.headcount.accept(dealer.workers());
  }
}

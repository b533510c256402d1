package dev.provisor.actors;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import dev.provisor.keys.BadInput;
import dev.provisor.random.Kernel;
import dev.provisor.study.Simulation;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A worker process's side of one run: it offers its workers, and serves until the run is gone. */
final class WorkerNode extends AbstractBehavior<WorkerNode.Command> {
  private static final Duration KNOCK = Duration.ofMillis(100);

  /** About ten seconds, after which the address is probed again. */
  private static final int MOST_KNOCKS = 100;

  interface Command {}

  /** Stops the node, with a word to the run so that it need not wait for a deadline. */
  enum Leave implements Command {
    INSTANCE
  }

  private enum Tick implements Command {
    KNOCK,
    PING
  }

  /**
   * What the node brings to a run.
   *
   * @param ended completed with the batches done; fails if the run turns the node away
   */
  record Settings(
      Address run,
      String release,
      int workers,
      Kernel kernel,
      Runnable welcomed,
      CompletableFuture<Long> ended) {}

  private record Peer(ActorRef<Frame> ref, Link link) {}

  private final Settings settings;
  private final Cluster cluster;
  private final ActorRefResolver resolver;
  private final List<ActorRef<BatchWorker.Command>> workers = new ArrayList<>();
  private final Map<Long, Simulation> simulations = new HashMap<>();
  private Optional<Peer> peer = Optional.empty();
  private int knocks;
  private int offers;
  private long batches;

  static Behavior<Command> create(Settings settings) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Tick.KNOCK, KNOCK);
          timers.startTimerWithFixedDelay(Tick.PING, Link.PING);
          return Behaviors.setup(context -> new WorkerNode(context, settings));
        });
  }

  private WorkerNode(ActorContext<Command> context, Settings settings) {
    super(context);
    this.settings = settings;
    cluster = Cluster.get(context.getSystem());
    resolver = ActorRefResolver.get(context.getSystem());
    for (int i = 0; i < settings.workers; i++) {
      workers.add(context.spawnAnonymous(BatchWorker.create(settings.kernel), BatchWorker.THREAD));
    }
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(BatchWorker.Reply.class, this::onReply)
        .onMessage(Frame.Chunk.class, this::onChunk)
        .onMessageEquals(Tick.KNOCK, this::onKnock)
        .onMessageEquals(Tick.PING, this::onPing)
        .onMessage(Frame.Welcome.class, this::onWelcome)
        .onMessage(Frame.Refusal.class, this::onRefusal)
        .onMessage(Frame.Goodbye.class, goodbye -> leave())
        .onMessage(Leave.class, leave -> leave())
        .onSignal(PostStop.class, stop -> leave())
        .build();
  }

  /** Offers its workers once it is a member, and again now and then in case the offer was lost. */
  private Behavior<Command> onKnock() {
    if (peer.isPresent()) {
      return this;
    }
    if (isMember() && offers++ % 20 == 0) {
      String self = resolver.toSerializationFormat(getContext().getSelf());
      resolver
          .<Frame>resolveActorRef(settings.run + Gateway.PATH)
          .tell(new Frame.Offer(self, settings.release, settings.workers));
    }
    return ++knocks > MOST_KNOCKS ? leave() : this;
  }

  private Behavior<Command> onPing() {
    return peer.isEmpty() || (peer.get().link.ping() && isMember()) ? this : leave();
  }

  private boolean isMember() {
    MemberStatus status = cluster.selfMember().status();
    return !status.equals(MemberStatus.removed()) && !status.equals(MemberStatus.down());
  }

  private Behavior<Command> onWelcome(Frame.Welcome welcome) {
    ActorRef<Frame> ref = resolver.resolveActorRef(welcome.peer());
    peer = Optional.of(new Peer(ref, new Link(ref::tell)));
    settings.welcomed.run();
    return this;
  }

  private Behavior<Command> onRefusal(Frame.Refusal refusal) {
    settings.ended.completeExceptionally(new BadInput("", refusal.reason()));
    return Behaviors.stopped();
  }

  private Behavior<Command> onChunk(Frame.Chunk chunk) {
    try {
      peer.orElseThrow(IOException::new).link.receive(chunk).ifPresent(this::obey);
      return this;
    } catch (IOException broken) {
      return leave();
    }
  }

  private void obey(Link.Message message) {
    if (message instanceof Link.Define define) {
      simulations.put(define.order(), define.simulation());
    } else if (message instanceof Link.Work work) {
      Simulation simulation = Objects.requireNonNull(simulations.get(work.task().order()));
      workers
          .get(work.worker())
          .tell(new BatchWorker.Run(work.task(), simulation, getContext().getSelf().narrow()));
    } else if (message instanceof Link.Drop drop) {
      simulations.remove(drop.order());
      workers.forEach(worker -> worker.tell(new BatchWorker.Forget(drop.order())));
    }
  }

  private Behavior<Command> onReply(BatchWorker.Reply reply) {
    batches++;
    int worker = workers.indexOf(reply.worker());
    peer.orElseThrow()
        .link
        .send(new Link.Worked(worker, reply.task(), reply.attempt(), reply.nanos()));
    return this;
  }

  private Behavior<Command> leave() {
    if (!settings.ended.isDone()) {
      peer.ifPresent(run -> run.ref.tell(new Frame.Goodbye()));
      settings.ended.complete(batches);
    }
    return Behaviors.stopped();
  }
}

package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stands for a worker node on the run's side. To the supervisor, its children are workers like any
 * other; they stop with it when the node goes or the link breaks.
 */
final class RemoteNode extends AbstractBehavior<RemoteNode.Command> {
  interface Command {}

  private record Forward(int worker, BatchWorker.Command command) implements Command {}

  private enum Ping implements Command {
    INSTANCE
  }

  private final Link link;
  private final ActorRef<RunSupervisor.Command> supervisor;
  private final List<ActorRef<BatchWorker.Command>> workers = new ArrayList<>();
  private final Set<Long> defined = new HashSet<>();

  static Behavior<Command> create(
      ActorRef<Frame> node, int workers, ActorRef<RunSupervisor.Command> supervisor) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Ping.INSTANCE, Link.PING);
          return Behaviors.setup(context -> new RemoteNode(context, node, workers, supervisor));
        });
  }

  private RemoteNode(
      ActorContext<Command> context,
      ActorRef<Frame> node,
      int count,
      ActorRef<RunSupervisor.Command> supervisor) {
    super(context);
    this.supervisor = supervisor;
    link = new Link(node::tell);
    ActorRef<Command> self = context.getSelf();
    node.tell(
        new Frame.Welcome(ActorRefResolver.get(context.getSystem()).toSerializationFormat(self)));
    for (int i = 0; i < count; i++) {
      workers.add(context.spawnAnonymous(forwarder(i, self)));
      supervisor.tell(new RunSupervisor.Enlist(workers.get(i)));
    }
  }

  private static Behavior<BatchWorker.Command> forwarder(int worker, ActorRef<Command> node) {
    return Behaviors.receiveMessage(
        command -> {
          node.tell(new Forward(worker, command));
          return Behaviors.same();
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Forward.class, this::onForward)
        .onMessage(Frame.Chunk.class, this::onChunk)
        .onMessage(Frame.Goodbye.class, goodbye -> Behaviors.stopped())
        .onMessage(Ping.class, ping -> onPing())
        .build();
  }

  private Behavior<Command> onPing() {
    return link.ping() ? this : Behaviors.stopped();
  }

  private Behavior<Command> onForward(Forward forward) {
    if (forward.command instanceof BatchWorker.Run run) {
      if (defined.add(run.task().order())) {
        link.send(new Link.Define(run.task().order(), run.simulation()));
      }
      link.send(new Link.Work(forward.worker, run.task()));
    } else if (forward.command instanceof BatchWorker.Forget forget
        && defined.remove(forget.order())) {
      link.send(new Link.Drop(forget.order()));
    }
    return this;
  }

  private Behavior<Command> onChunk(Frame.Chunk chunk) {
    try {
      if (link.receive(chunk).orElse(null) instanceof Link.Worked done) {
        supervisor.tell(
            new BatchWorker.Reply(
                workers.get(done.worker()), done.task(), done.attempt(), done.nanos()));
      }
      return this;
    } catch (IOException broken) {
      return Behaviors.stopped();
    }
  }
}

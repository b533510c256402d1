package dev.provisor.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.provisor.study.Batch;
import dev.provisor.study.Job;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Orders the legs of a paired job (such as a base run and its bumps, on common random numbers) and
 * pairs their tallies batch by batch. Its aggregator sees the paired tallies alone, and stops on
 * their precision. The study chooses the legs, and whether to run another job with other legs.
 */
final class LegPairer extends AbstractBehavior<LegPairer.Command> {
  interface Command {}

  private final Job job;
  private final ActorRef<RunSupervisor.Command> supervisor;
  private final ActorRef<Sampled> aggregator;
  private final Map<Batch, TreeMap<Integer, Sampled>> unpaired = new HashMap<>();

  static Behavior<Command> create(
      Job job, ActorRef<RunSupervisor.Command> supervisor, ActorRef<Sampled> aggregator) {
    return Behaviors.setup(context -> new LegPairer(context, job, supervisor, aggregator));
  }

  private LegPairer(
      ActorContext<Command> context,
      Job job,
      ActorRef<RunSupervisor.Command> supervisor,
      ActorRef<Sampled> aggregator) {
    super(context);
    this.job = job;
    this.supervisor = supervisor;
    this.aggregator = aggregator;
    for (int leg = 0; leg < job.legs().size(); leg++) {
      supervisor.tell(new RunSupervisor.Open(job, leg, context.getSelf().narrow()));
    }
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Sampled.class, this::onSampled)
        .onMessage(Demand.class, this::onDemand)
        .build();
  }

  private Behavior<Command> onDemand(Demand demand) {
    supervisor.tell(new Demand(getContext().getSelf().narrow(), demand.folded(), demand.needed()));
    return this;
  }

  private Behavior<Command> onSampled(Sampled sampled) {
    Batch batch = sampled.batch();
    Map<Integer, Sampled> legs = unpaired.computeIfAbsent(batch, first -> new TreeMap<>());
    legs.putIfAbsent(sampled.leg(), sampled);
    if (legs.size() == job.legs().size()) {
      unpaired.remove(batch);
      boolean remote = legs.values().stream().anyMatch(Sampled::remote);
      aggregator.tell(new Sampled(0, batch, pair(batch, legs.values()), remote));
    }
    return this;
  }

  private Attempt pair(Batch batch, Collection<Sampled> legs) {
    List<Tally> tallies = new ArrayList<>();
    for (Sampled leg : legs) {
      if (!(leg.attempt() instanceof Attempt.Done done)) {
        return leg.attempt();
      }
      tallies.add(done.tally());
    }
    try {
      return new Attempt.Done(job.pairing().pair(batch, tallies));
    } catch (RuntimeException | Error error) {
      return Attempt.Failed.of(error);
    }
  }
}

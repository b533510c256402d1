package dev.provisor.study;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.random.Kernel;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * A request to the engine: what to simulate, and until when.
 *
 * @param labelMessage names the job in progress lines and warnings
 * @param legs one simulation, or several on common random numbers, which run the same batches
 */
public record Job(
    Message labelMessage,
    List<Simulation> legs,
    Pairing pairing,
    Stop stop,
    Goal goal,
    Optional<Export> export) {

  private static final Pairing ALONE = (batch, legs) -> legs.get(0);

  /**
   * Makes one tally, of differences say, from the tallies that the legs gave for one batch. It must
   * not depend on the stop rule or on earlier jobs, except through the legs: a checkpoint outlives
   * those.
   */
  @FunctionalInterface
  public interface Pairing {
    Tally pair(Batch batch, List<Tally> legs);
  }

  /** Picks the figures that must reach the target. The first is the one shown and traced. */
  @FunctionalInterface
  public interface Goal {
    List<Gap> gaps(Tally tally);
  }

  public static Job of(Message label, Simulation simulation, Stop stop, Goal goal) {
    return paired(label, List.of(simulation), ALONE, stop, goal);
  }

  public static Job paired(
      Message label, List<Simulation> legs, Pairing pairing, Stop stop, Goal goal) {
    return new Job(label, List.copyOf(legs), pairing, stop, goal, Optional.empty());
  }

  /** With no target: the stop must give a number of paths. */
  public static Job fixed(Message label, Simulation simulation, Stop stop) {
    return of(label, simulation, stop, tally -> List.of());
  }

  public Job labelled(Message other) {
    return new Job(other, legs, pairing, stop, goal, export);
  }

  public static Job of(String label, Simulation simulation, Stop stop, Goal goal) {
    return of(verbatim(label), simulation, stop, goal);
  }

  public static Job paired(
      String label, List<Simulation> legs, Pairing pairing, Stop stop, Goal goal) {
    return paired(verbatim(label), legs, pairing, stop, goal);
  }

  public static Job fixed(String label, Simulation simulation, Stop stop) {
    return fixed(verbatim(label), simulation, stop);
  }

  /** The label, in English. */
  public String label() {
    return labelMessage.english();
  }

  public Job exporting(Export export) {
    return new Job(labelMessage, legs, pairing, stop, goal, Optional.of(export));
  }

  /** Whether tallies go through a pairing before they are folded. */
  public boolean isPaired() {
    return !ALONE.equals(pairing);
  }

  /** The legs are variants of one simulation. */
  public Numerics numerics() {
    return legs.get(0).numerics();
  }

  public Schedule schedule() {
    return legs.get(0).schedule().fitting(stop.pathLimit());
  }

  /** The tally of a job that leaves nothing to chance. One path says all, and needs no engine. */
  public Tally onOnePath() {
    Batch only = new Batch(0, 0, 1);
    return pairing.pair(
        only, legs.stream().map(leg -> leg.sampler(Kernel.scalar()).sample(only)).toList());
  }

  /** Empty past the path limit. The batch that reaches the limit is cut short at it. */
  public Optional<Batch> batch(long index) {
    return batches().apply(index);
  }

  /** Gives {@link #batch}, and works out the schedule once, which takes long for many lines. */
  public LongFunction<Optional<Batch>> batches() {
    Schedule schedule = schedule();
    return index -> {
      Batch whole = schedule.batch(index);
      long room = stop.pathLimit() - whole.firstPath();
      return room <= 0
          ? Optional.empty()
          : Optional.of(new Batch(index, whole.firstPath(), (int) Math.min(whole.paths(), room)));
    };
  }
}

package dev.provisor.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when each point of a sweep starts. It keeps just enough points open to fill the pool of
 * workers, so memory does not depend on how many are to come.
 *
 * <p>The actor never blocks. A point is a whole study, which is sequential code: it runs on a
 * thread of the point dispatcher, and blocks that thread while it waits for its jobs.
 */
final class SweepCoordinator extends AbstractBehavior<SweepCoordinator.Command> {
  /** Open beyond one a worker, so that workers stay busy while some points build their tables. */
  private static final int SPARE_POINTS = 2;

  private static final Duration LOOK_FOR_NEW_WORKERS = Duration.ofSeconds(1);

  interface Command {}

  private record Ended(@Nullable Throwable error) implements Command {}

  private enum Fill implements Command {
    INSTANCE
  }

  private final SweepPoints points;
  private final IntSupplier workers;
  private final CompletableFuture<Integer> begun;
  private final Executor threads;
  private int next;
  private int open;

  /** Completes {@code begun} with the number of points that were run. */
  static Behavior<Command> create(
      SweepPoints points, IntSupplier workers, CompletableFuture<Integer> begun) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(
              Fill.INSTANCE, Fill.INSTANCE, Duration.ZERO, LOOK_FOR_NEW_WORKERS);
          return Behaviors.setup(context -> new SweepCoordinator(context, points, workers, begun));
        });
  }

  private SweepCoordinator(
      ActorContext<Command> context,
      SweepPoints points,
      IntSupplier workers,
      CompletableFuture<Integer> begun) {
    super(context);
    this.points = points;
    this.workers = workers;
    this.begun = begun;
    threads =
        context
            .getSystem()
            .dispatchers()
            .lookup(DispatcherSelector.fromConfig("provisor.point-dispatcher"));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Fill.class, fill -> fill())
        .onMessage(Ended.class, this::onEnded)
        .build();
  }

  private Behavior<Command> onEnded(Ended ended) {
    if (ended.error != null) {
      begun.completeExceptionally(ended.error);
      return Behaviors.stopped();
    }
    open--;
    return fill();
  }

  private Behavior<Command> fill() {
    while (open < workers.getAsInt() + SPARE_POINTS && next < points.count() && !points.halted()) {
      int point = next++;
      open++;
      getContext()
          .pipeToSelf(
              CompletableFuture.runAsync(() -> points.run(point), threads),
              (nothing, error) -> new Ended(error));
    }
    if (open > 0) {
      return this;
    }
    begun.complete(next);
    return Behaviors.stopped();
  }
}

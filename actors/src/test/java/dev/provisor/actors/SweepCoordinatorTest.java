package dev.provisor.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class SweepCoordinatorTest extends KitTest {
  private final AtomicBoolean halted = new AtomicBoolean();

  SweepCoordinatorTest() {
    super(false);
  }

  @Test
  void tenThousandPointsRunOnceEachAndOnlyAFewAtATime() throws InterruptedException {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    AtomicInteger open = new AtomicInteger();
    AtomicInteger mostOpen = new AtomicInteger();
    int begun =
        sweep(
            point -> {
              mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
              assertThat(seen.add(point)).isTrue();
              open.decrementAndGet();
            });

    assertThat(begun).isEqualTo(10_000);
    assertThat(seen).hasSize(10_000);
    assertThat(mostOpen).hasValueLessThanOrEqualTo(5);
  }

  @Test
  void aHaltedSweepBeginsNoOtherPoint() throws InterruptedException {
    assertThat(sweep(point -> halted.set(true))).isBetween(1, 5);
  }

  @Test
  void anErrorThatEscapesAPointEndsTheSweep() {
    assertThatThrownBy(
            () ->
                sweep(
                    point -> {
                      throw new OutOfMemoryError("heap");
                    }))
        .isInstanceOf(OutOfMemoryError.class);
  }

  private int sweep(IntConsumer work) throws InterruptedException {
    SweepPoints points =
        new SweepPoints() {
          @Override
          public int count() {
            return 10_000;
          }

          @Override
          public void run(int point) {
            work.accept(point);
          }

          @Override
          public boolean halted() {
            return halted.get();
          }
        };
    CompletableFuture<Integer> begun = new CompletableFuture<>();
    kit.spawn(SweepCoordinator.create(points, () -> 3, begun));
    return Futures.get(begun);
  }
}

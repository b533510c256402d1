package dev.provisor.api;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A request to stop, and how long ago it came. */
final class Interruption {
  private final AtomicReference<@Nullable Long> when = new AtomicReference<>();

  void request() {
    when.compareAndSet(null, System.nanoTime());
  }

  boolean isRequested() {
    return when.get() != null;
  }

  boolean isOlderThan(Duration age) {
    Long nanos = when.get();
    return nanos != null && System.nanoTime() - nanos > age.toNanos();
  }
}

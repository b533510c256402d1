package dev.provisor.api;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * Notices a heap that is all but full. The JVM can then collect garbage for hours, freeing just
 * enough each time not to give up, which to a user is a hang.
 */
final class MemoryWatch {
  /** Also keeps a short run from loading the management classes. */
  private static final long WINDOW_NANOS = 5_000_000_000L;

  private static final double MOST_TIME_COLLECTING = 0.85;
  private static final double FULL = 0.8;

  private long since = System.nanoTime();
  private long collectingMillis = -1;

  /** Throws if the last few seconds went into collecting a full heap. */
  void check() {
    long now = System.nanoTime();
    if (now - since < WINDOW_NANOS) {
      return;
    }
    long total =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            // The cycles of concurrent collectors run beside the program.
            .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
    Runtime heap = Runtime.getRuntime();
    if (collectingMillis >= 0
        && (total - collectingMillis) * 1e6 > MOST_TIME_COLLECTING * (now - since)
        && heap.totalMemory() - heap.freeMemory() > FULL * heap.maxMemory()) {
      throw new OutOfMemoryError("nearly all the time goes into collecting garbage");
    }
    since = now;
    collectingMillis = total;
  }
}

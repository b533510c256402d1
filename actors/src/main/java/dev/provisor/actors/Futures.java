package dev.provisor.actors;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for futures, and throws what they failed with as it was thrown. Internal. */
public final class Futures {
  private Futures() {}

  public static <T> T get(Future<T> future) throws InterruptedException {
    try {
      return future.get();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }

  /** Empty if it is still running after so long. */
  public static <T> Optional<T> poll(Future<T> future, Duration time) throws InterruptedException {
    try {
      return Optional.of(future.get(time.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException running) {
      return Optional.empty();
    } catch (ExecutionException failed) {
      return Optional.of(get(future));
    }
  }
}

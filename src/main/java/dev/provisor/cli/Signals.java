package dev.provisor.cli;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. The JVM runs its shutdown hooks on either; this
 * one holds the exit until the command has saved and printed, or its time is up.
 */
final class Signals {
  private static final long MOST_MILLIS = 1800;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile Optional<Runnable> stop = Optional.empty();

  void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "provisor-signal"));
  }

  /** Says how the command is asked to stop. Until then there is nothing to save. */
  void onSignal(Runnable action) {
    stop = Optional.of(action);
  }

  void exit(int code) {
    status.complete(code);
    System.exit(code);
  }

  private void onShutdown() {
    if (!status.isDone()) {
      stop.ifPresent(Runnable::run);
      long wait = stop.isPresent() ? MOST_MILLIS : 0;
      Runtime.getRuntime()
          .halt(status.completeOnTimeout(Exit.INTERRUPTED, wait, TimeUnit.MILLISECONDS).join());
    }
  }
}

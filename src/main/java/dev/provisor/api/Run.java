package dev.provisor.api;

import dev.provisor.actors.Futures;
import dev.provisor.result.Result;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** A study that is running. When it is done, its output folder is free for the next run. */
public final class Run extends CompletableFuture<Result> {
  private static final long CANCEL_MILLIS = 2000;

  private final Execution execution;
  private final Thread thread;

  private Run(Execution execution) {
    this.execution = execution;
    thread = new Thread(this::execute, "provisor-run");
  }

  static Run start(Execution execution) {
    Run run = new Run(execution);
    run.thread.start();
    return run;
  }

  /** Saves, and completes within about a second with the estimate so far, marked interrupted. */
  public void interrupt() {
    execution.interrupt();
  }

  /** Saves and stops, which takes up to a second, and gives no result. */
  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    boolean cancelled = super.cancel(mayInterruptIfRunning);
    interrupt();
    try {
      if (!Thread.currentThread().equals(thread)) {
        thread.join(CANCEL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return cancelled;
  }

  /**
   * Waits for the result. If the waiting thread is interrupted, so is the run.
   *
   * @throws BadInput if the study or its output folder must be mended
   * @throws ArithmeticException if a figure overflowed
   * @throws RunFailure if a batch failed at every try, or the disk did
   * @throws CancellationException if the run was cancelled
   */
  public Result await() {
    try {
      return Futures.get(this);
    } catch (InterruptedException e) {
      interrupt();
      try {
        return await();
      } finally {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void execute() {
    try {
      complete(execution.run());
    } catch (RuntimeException | Error e) {
      completeExceptionally(e);
    }
  }
}

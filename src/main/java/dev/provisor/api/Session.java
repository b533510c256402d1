package dev.provisor.api;

import dev.provisor.actors.Pool;
import dev.provisor.store.OutputFolder;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** What the points of one run share. */
final class Session {
  private final Pool pool;
  private final Optional<OutputFolder> folder;
  private final Interruption interruption;
  private final Consumer<Progress> listener;
  private final AtomicLong resumedBatches = new AtomicLong();
  private final AtomicLong remoteBatches = new AtomicLong();

  Session(
      Pool pool,
      Optional<OutputFolder> folder,
      Interruption interruption,
      Consumer<Progress> listener) {
    this.pool = pool;
    this.folder = folder;
    this.interruption = interruption;
    this.listener = listener;
  }

  Pool pool() {
    return pool;
  }

  Optional<OutputFolder> folder() {
    return folder;
  }

  Interruption interruption() {
    return interruption;
  }

  AtomicLong resumedBatches() {
    return resumedBatches;
  }

  AtomicLong remoteBatches() {
    return remoteBatches;
  }

  synchronized void report(Progress progress) {
    listener.accept(progress);
  }
}

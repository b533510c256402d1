package dev.provisor.api;

import dev.provisor.result.Answer;
import dev.provisor.study.Status;

/** A study or a sweep, on its way to an answer. */
interface Computation {
  Answer run();

  /** The best that can be said if {@link #run} has to be abandoned. Any thread may ask. */
  Answer soFar(Status status);

  /** Whether its time budget is spent, grace included. */
  boolean isOverdue();
}

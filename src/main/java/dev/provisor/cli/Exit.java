package dev.provisor.cli;

import dev.provisor.study.Status;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int BUDGET = 3;
  static final int INTERRUPTED = 130;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case COMPLETE, CONVERGED -> DONE;
      case BUDGET -> BUDGET;
      case INTERRUPTED -> INTERRUPTED;
      case FAILED -> FAILURE;
    };
  }
}

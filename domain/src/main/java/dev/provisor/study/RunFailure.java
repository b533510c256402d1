package dev.provisor.study;

import dev.provisor.keys.BadInput;

/** A run that could not go on, through no fault of its input. The message is for the user. */
public class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public static final String OUT_OF_MEMORY =
      "out of memory: give Java more, as in JAVA_OPTS=-Xmx8g, or use fewer --workers";

  public RunFailure(String message) {
    super(message);
  }

  public RunFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** What went wrong, in one line. Only a bug is told by its class and its place. */
  public static String describe(Throwable error) {
    if (error instanceof OutOfMemoryError) {
      return OUT_OF_MEMORY;
    }
    boolean foreseen =
        error instanceof RunFailure
            || error instanceof BadInput
            || error instanceof ArithmeticException;
    StackTraceElement[] trace = error.getStackTrace();
    return foreseen && error.getMessage() != null
        ? error.getMessage()
        : error + (trace.length == 0 ? "" : " at " + trace[0]);
  }
}

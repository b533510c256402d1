package dev.provisor.stats;

import static dev.provisor.text.Message.message;

import dev.provisor.text.Explained;
import dev.provisor.text.Message;

/** A figure that is infinite or not a number. */
public final class Overflow extends ArithmeticException implements Explained {
  private static final long serialVersionUID = 1L;

  private final Message explanation;

  public Overflow() {
    this(message("stats.overflow"));
  }

  public Overflow(Message explanation) {
    this.explanation = explanation;
  }

  @Override
  public Message explanation() {
    return explanation;
  }

  @Override
  public String getMessage() {
    return explanation.english();
  }
}

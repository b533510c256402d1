package dev.provisor.validation;

import dev.provisor.text.Message;

/** What the summary of a validation needs to know of a test. */
interface Outcome {
  /** The gap to theory, over the most that sampling error explains. */
  double strain();

  boolean isBeyondTolerance();

  Verdict verdict();

  /** Names it among all the tests. */
  Message name();

  /** Names it among the tests of its kind. */
  Message place();
}

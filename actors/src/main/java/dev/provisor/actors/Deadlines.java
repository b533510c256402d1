package dev.provisor.actors;

import java.time.Duration;

/**
 * How long a worker may stay silent. Silence is counted in ticks of the supervisor, not read from a
 * clock, so a machine that sleeps or a process that is suspended uses none of it.
 *
 * @param least the shortest deadline
 * @param untried the deadline until a batch of the simulation has been timed
 */
record Deadlines(Duration tick, Duration least, Duration untried) {
  static final Deadlines USUAL =
      new Deadlines(Duration.ofMillis(250), Duration.ofSeconds(3), Duration.ofSeconds(30));

  private static final int TIMES_THE_SLOWEST = 20;

  /**
   * The deadline in ticks. It doubles with each strike, so a batch that is merely slow gets
   * through.
   *
   * @param slowestNanos zero if no batch has been timed
   */
  long ticks(long slowestNanos, int strikes) {
    long nanos =
        slowestNanos == 0
            ? untried.toNanos()
            : Math.max(least.toNanos(), TIMES_THE_SLOWEST * slowestNanos);
    return (nanos / tick.toNanos()) << strikes;
  }
}

package dev.provisor.store;

/**
 * A job's saved state, and what tells whose it is. {@link Resumption} says how these are used.
 *
 * @param opening the digest of the tally of the first batch
 */
record Work(Identity job, String opening, Saved saved) {
  /**
   * What a job is known by.
   *
   * @param parameters the digest of its point and its simulations' records. It changes with the
   *     classes, so it can prove two jobs the same, but not different
   * @param position the digest of its point, its simulation's name and all that the study's earlier
   *     jobs gave. No class has a part in it
   * @param targets the digest of the study's stop rules, without their budgets
   * @param version of the simulation's numerics
   * @param build the release that computed it
   */
  record Identity(String parameters, String position, String targets, int version, String build) {}
}

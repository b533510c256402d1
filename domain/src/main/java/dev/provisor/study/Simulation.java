package dev.provisor.study;

import dev.provisor.random.Kernel;

/**
 * A pure function from a batch to its tally. A simulation is a record of plain values (numbers,
 * text, enums, arrays, lists, optionals and such records), because it travels to remote workers.
 */
public interface Simulation {
  /** Runs batches for one thread, and may keep tables and scratch space between them. */
  @FunctionalInterface
  interface Sampler {
    /** The bits depend on the simulation and the batch alone, not on the batches run before. */
    Tally sample(Batch batch);
  }

  /** Its name in checkpoints, and its version. A new simulation adds a constant of its own. */
  Numerics numerics();

  Schedule schedule();

  Sampler sampler(Kernel kernel);
}

package dev.provisor.study;

/** Runs jobs for a study. Every engine gives the same bits, because each folds through a Fold. */
public interface Engine {
  /**
   * The end of a job. The tally holds two batches or more even when the job was cut short; an
   * engine that cannot give that many throws.
   */
  record Outcome(Fold fold, Status status) {
    public Tally tally() {
      return fold.tally();
    }
  }

  /** Waits for the job to end. */
  Outcome run(Job job);
}

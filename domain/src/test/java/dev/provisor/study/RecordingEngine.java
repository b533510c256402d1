package dev.provisor.study;

import dev.provisor.random.Kernel;
import java.util.ArrayList;
import java.util.List;

/** A serial engine that remembers the jobs it ran, and how they ended. */
public final class RecordingEngine implements Engine {
  private final Engine engine = new SerialEngine(Kernel.fastest());
  private final List<List<Simulation>> simulations = new ArrayList<>();
  private Status status = Status.COMPLETE;
  private long mostPaths;

  @Override
  public Outcome run(Job job) {
    Outcome outcome = engine.run(job);
    simulations.add(job.legs());
    status = status.worst(outcome.status());
    mostPaths = Math.max(mostPaths, outcome.tally().paths());
    return outcome;
  }

  /** The legs of each job. */
  public List<List<Simulation>> simulations() {
    return simulations;
  }

  public Status status() {
    return status;
  }

  public long mostPaths() {
    return mostPaths;
  }
}

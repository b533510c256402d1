package dev.provisor.actors;

import dev.provisor.codec.Codec;
import dev.provisor.random.Kernel;
import dev.provisor.random.Seed;
import dev.provisor.stats.Sample;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.List;

/** A simulation with a known answer: uniform draws from {@code low} to {@code low} + 1. */
record Uniforms(long seed, double low) implements Simulation {
  /** Any will do: the actors never look at it. */
  static final Numerics NUMERICS = Numerics.PDD_EXPECTATIONS;

  static Job job(Simulation simulation, Stop stop) {
    return Job.of("Uniforms", simulation, stop, goal(stop));
  }

  /** The second leg less the first. */
  static Job difference(Simulation base, Simulation bumped, Stop stop) {
    Job.Pairing pairing =
        (batch, legs) ->
            Tally.ofSums(batch, (legs.get(1).mean(0) - legs.get(0).mean(0)) * batch.paths());
    return Job.paired("Difference", List.of(base, bumped), pairing, stop, goal(stop));
  }

  static Tally tally(Job job, long index) {
    return job.legs().get(0).sampler(Kernel.scalar()).sample(job.batch(index).orElseThrow());
  }

  /** Stands for every bit of the fold, and the status. */
  static String bits(Engine.Outcome outcome) {
    return Codec.digest(outcome, Engine.Outcome.class);
  }

  static String serialBits(Job job) {
    return bits(new SerialEngine(Kernel.scalar()).run(job));
  }

  private static Job.Goal goal(Stop stop) {
    return tally -> List.of(stop.gap("mean", tally.estimate(0, stop.confidence())));
  }

  @Override
  public Numerics numerics() {
    return NUMERICS;
  }

  @Override
  public Schedule schedule() {
    return new Schedule(16, 64);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    return batch -> {
      double[] draws =
          new Seed(seed)
              .child(batch.index())
              .generator()
              .doubles(batch.paths(), low, low + 1)
              .toArray();
      return Tally.ofSums(batch, Arrays.stream(draws).sum()).withSamples(List.of(Sample.of(draws)));
    };
  }
}

package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;

/**
 * A simulation of the loss whose samples keep their detail from a level on. The rest is only drawn
 * as a histogram, and would otherwise make up most of a tally.
 */
record LossTail(Simulation losses, double level) implements Simulation {
  @Override
  public Numerics numerics() {
    return losses.numerics();
  }

  @Override
  public Schedule schedule() {
    return losses.schedule();
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Sampler whole = losses.sampler(kernel);
    return batch -> {
      Tally tally = whole.sample(batch);
      return tally.withSamples(
          tally.samples().stream().map(sample -> sample.coarseUnder(level)).toList());
    };
  }
}

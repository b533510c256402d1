package dev.provisor.actors;

import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.util.function.Consumer;

/** A simulation that meets trouble before each batch. It cannot leave this process. */
record Troubled(Simulation inner, Consumer<Batch> trouble) implements Simulation {
  @Override
  public Numerics numerics() {
    return inner.numerics();
  }

  @Override
  public Schedule schedule() {
    return inner.schedule();
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Sampler sampler = inner.sampler(kernel);
    return batch -> {
      trouble.accept(batch);
      return sampler.sample(batch);
    };
  }
}

package dev.provisor.study;

import dev.provisor.random.Kernel;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/** A bare loop over the batches on the calling thread, with no time budget and no checkpoint. */
public record SerialEngine(Kernel kernel) implements Engine {
  @Override
  public Outcome run(Job job) {
    Fold fold = first(job, Long.MAX_VALUE);
    return new Outcome(fold, fold.verdict(job).orElseThrow());
  }

  /** The fold of so many batches, or of fewer if the job ends before. */
  public Fold first(Job job, long batches) {
    List<Simulation.Sampler> samplers =
        job.legs().stream().map(leg -> leg.sampler(kernel)).toList();
    LongFunction<Optional<Batch>> batch = job.batches();
    Fold fold = Fold.of(sample(job, samplers, batch.apply(0).orElseThrow()));
    while (fold.batches() < batches && fold.verdict(job).isEmpty()) {
      fold = fold.add(job, sample(job, samplers, batch.apply(fold.batches()).orElseThrow()));
    }
    return fold;
  }

  private static Tally sample(Job job, List<Simulation.Sampler> samplers, Batch batch) {
    Tally tally =
        job.pairing().pair(batch, samplers.stream().map(leg -> leg.sample(batch)).toList());
    return job.export().isPresent() ? tally.withRows(List.of()) : tally;
  }
}

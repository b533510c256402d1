package dev.provisor.study;

import dev.provisor.random.Kernel;
import java.util.List;
import java.util.Optional;

/** A bare loop over the batches on the calling thread, with no time budget and no checkpoint. */
public record SerialEngine(Kernel kernel) implements Engine {
  @Override
  public Outcome run(Job job) {
    List<Simulation.Sampler> samplers =
        job.legs().stream().map(leg -> leg.sampler(kernel)).toList();
    Fold fold = Fold.of(sample(job, samplers, 0));
    while (true) {
      Optional<Status> verdict = fold.verdict(job);
      if (verdict.isPresent()) {
        return new Outcome(fold, verdict.get());
      }
      fold = fold.add(job, sample(job, samplers, fold.batches()));
    }
  }

  private static Tally sample(Job job, List<Simulation.Sampler> samplers, long index) {
    Batch batch = job.batch(index).orElseThrow();
    Tally tally =
        job.pairing().pair(batch, samplers.stream().map(leg -> leg.sample(batch)).toList());
    return job.export().isPresent() ? tally.withRows(List.of()) : tally;
  }
}

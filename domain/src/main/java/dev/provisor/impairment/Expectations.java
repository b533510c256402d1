package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The expected values of a model, laid out as {@link Figures} says. They do not depend on the
 * correlation between lines.
 *
 * @param pilot makes the automatic choices (steps, tilts). Runs that share it, the seed and the
 *     horizons are on common random numbers
 */
public record Expectations(PddModel model, Optional<PddModel> pilot) implements Simulation {
  public static Expectations of(PddModel model) {
    return new Expectations(model, Optional.empty());
  }

  /** A bumped model, on the random numbers of its base. */
  public static Expectations like(PddModel base, PddModel bumped) {
    return new Expectations(bumped, Optional.of(base));
  }

  public int stepsPerYear() {
    return Grid.stepsPerYear(pilot.orElse(model));
  }

  /** The horizons at which nothing is left to chance, so that a zero error can be believed. */
  public List<Integer> certainHorizons() {
    Set<Integer> sampled = new HashSet<>();
    if (model.method().name() != Method.Name.ANALYTIC) {
      Strand.of(model, model).stream()
          .filter(strand -> strand.price().line().quantity() > 0)
          .forEach(strand -> sampled.addAll(strand.horizons()));
    }
    return model.horizons().stream().filter(horizon -> !sampled.contains(horizon)).toList();
  }

  @Override
  public Numerics numerics() {
    return Numerics.PDD_EXPECTATIONS;
  }

  @Override
  public Schedule schedule() {
    double points = model.years() * (1 + stepsPerYear() / 2.0);
    double nanos = points * (3 + 1.5 * model.portfolio().lines().size());
    Schedule usual = Schedule.ofBlocks(1 << 16, nanos);
    // A block is mirrored by the next one of its batch.
    int least = model.method().sampling() == Sampling.ANTITHETIC ? 2 * Kernel.LANES : 1;
    return new Schedule(Math.max(least, usual.first()), Math.max(least, usual.largest()));
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    if (model.method().name() == Method.Name.ANALYTIC) {
      double[] values = FirstYear.figures(model).sums();
      return batch ->
          Tally.ofSums(batch, Arrays.stream(values).map(x -> x * batch.paths()).toArray());
    }
    return new GroupPaths(kernel, model, pilot.orElse(model));
  }
}

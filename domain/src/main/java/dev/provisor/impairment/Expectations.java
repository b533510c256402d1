package dev.provisor.impairment;

import dev.provisor.gaussian.FirstYearQuadrature;
import dev.provisor.gaussian.GaussianModel;
import dev.provisor.gaussian.GroupPaths;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.Optional;

/**
 * The expected values of a model by the fast estimator, laid out as {@link Figures} says.
 *
 * @param pilot the base of a bumped model. It makes the automatic choices (steps, importance
 *     shifts), so that both are on common random numbers
 */
public record Expectations(PddModel model, Optional<PddModel> pilot) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.PDD_EXPECTATIONS;
  }

  @Override
  public Schedule schedule() {
    int steps = new GaussianEstimator(pilot.orElse(model)).stepsPerYear();
    double points = model.years() * (1 + steps / 2.0);
    double nanos = points * (3 + 1.5 * model.portfolio().lines().size());
    Schedule usual = Schedule.ofBlocks(1 << 16, nanos);
    // An antithetic block is mirrored by the next one, so a batch needs two.
    int least = model.method().sampling() == Sampling.ANTITHETIC ? 2 * Kernel.LANES : 1;
    return new Schedule(Math.max(least, usual.first()), Math.max(least, usual.largest()));
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    GaussianModel gaussian = GaussianEstimator.translate(model);
    if (model.method().name() == Method.Name.ANALYTIC) {
      Figures exact = new Figures(model);
      FirstYearQuadrature.addTo(exact::add, gaussian);
      return batch ->
          Tally.ofSums(batch, Arrays.stream(exact.sums()).map(x -> x * batch.paths()).toArray());
    }
    GroupPaths paths =
        new GroupPaths(kernel, gaussian, pilot.map(GaussianEstimator::translate).orElse(gaussian));
    return batch -> {
      Figures figures = new Figures(model);
      paths.sample(batch, figures::add);
      return Tally.ofSums(batch, figures.sums());
    };
  }
}

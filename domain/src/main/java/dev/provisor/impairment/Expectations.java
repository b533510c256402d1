package dev.provisor.impairment;

import dev.provisor.gaussian.FirstYearQuadrature;
import dev.provisor.gaussian.GaussianModel;
import dev.provisor.gaussian.HestonAsset;
import dev.provisor.gaussian.HestonPaths;
import dev.provisor.gaussian.PortfolioPaths;
import dev.provisor.gaussian.StepChoice;
import dev.provisor.market.Heston;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The expected values of a model by the fast estimator, laid out as {@link Figures} says.
 *
 * @param pilot the base of a bumped model. It makes the automatic choices (steps, importance
 *     shifts), so that both are on common random numbers
 */
public record Expectations(PddModel model, Optional<PddModel> pilot) implements Simulation {
  /** The lognormal lines, and those that follow an asset under Heston's model. */
  private record Split(GaussianModel lognormal, List<HestonAsset> assets) {
    static Split of(PddModel model) {
      GaussianModel all = GaussianEstimator.translate(model);
      List<HestonAsset> assets = HestonEstimator.assets(model, all);
      return new Split(all.without(assets), assets);
    }
  }

  /** On the random numbers of a base, unless a line has come to follow an asset that jumps, say. */
  static Simulation like(PddModel base, PddModel model) {
    return GaussianEstimator.appliesBut(model, (asset, line) -> asset instanceof Heston)
        ? new Expectations(model, Optional.of(base))
        : new PathwiseEstimator(model).expectations();
  }

  @Override
  public Numerics numerics() {
    return Numerics.PDD_EXPECTATIONS;
  }

  @Override
  public Schedule schedule() {
    Split base = Split.of(pilot.orElse(model));
    int[] steps = new StepChoice(base.lognormal).ofLines();
    // Each number of steps has paths of its own to draw, which its lines then share.
    double nanosPerYear =
        3 * points(Arrays.stream(steps).distinct()) + 1.5 * points(Arrays.stream(steps));
    for (HestonAsset asset : base.assets) {
      nanosPerYear += HestonPaths.nanosPerYear(base.lognormal.scheme(), asset);
    }
    Schedule usual = Schedule.ofBlocks(1 << 16, model.years() * nanosPerYear);
    // An antithetic block is mirrored by the next one, so a batch needs two.
    int least = model.method().sampling() == Sampling.ANTITHETIC ? 2 * Kernel.LANES : 1;
    return new Schedule(Math.max(least, usual.first()), Math.max(least, usual.largest()));
  }

  private static double points(IntStream stepsPerYear) {
    return stepsPerYear.mapToDouble(steps -> 1 + steps / 2.0).sum();
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Split split = Split.of(model);
    GaussianModel gaussian = split.lognormal;
    if (model.method().name() == Method.Name.ANALYTIC) {
      Figures exact = new Figures(model);
      FirstYearQuadrature.addTo(exact::add, gaussian);
      return batch ->
          Tally.ofSums(batch, Arrays.stream(exact.sums()).map(x -> x * batch.paths()).toArray());
    }
    Split base = pilot.map(Split::of).orElse(split);
    PortfolioPaths paths = new PortfolioPaths(kernel, gaussian, base.lognormal);
    List<HestonPaths> others =
        IntStream.range(0, split.assets.size())
            .mapToObj(
                asset ->
                    new HestonPaths(
                        kernel, gaussian, split.assets.get(asset), base.assets.get(asset), asset))
            .toList();
    return batch -> {
      Figures figures = new Figures(model);
      paths.sample(batch, figures::add);
      others.forEach(asset -> asset.sample(batch, figures::add));
      return Tally.ofSums(batch, figures.sums());
    };
  }
}

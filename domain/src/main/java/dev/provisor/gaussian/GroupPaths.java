package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;
import java.util.ArrayList;
import java.util.List;

/**
 * Samples the expected values of every line, for one thread. They do not depend on the correlation
 * between lines, so a group of lines runs on the same two Brownian motions, which are drawn once
 * and take the best Sobol coordinates. Groups are independent, so that the errors of a large
 * portfolio offset one another.
 */
public final class GroupPaths {
  /** No run has 2^48 batches, so the higher bits of an index can name a group. */
  private static final int BATCH_BITS = 48;

  private final GaussianModel model;
  private final TimeGrid grid;
  private final List<LineGroup> groups;
  private final List<CertainLine> certain;
  private final PrincipalComponents components;
  private final Normals normals;
  private final CoarsePath pricePath;
  private final CoarsePath ratePath;
  private final BrownianFactor priceFactor;
  private final BrownianFactor rateFactor;
  private final FactorValues factors;
  private final FineSteps fineSteps;
  private final ThresholdSmoothing smoothing;

  /** The working space of one group, which each group uses in turn. */
  private final List<LinePaths> pool;

  /** The lines of the current group whose last horizon is still ahead. */
  private final List<LinePaths> live = new ArrayList<>();

  /**
   * Prepares the paths of a model.
   *
   * @param base the model for which the steps and the importance shifts are chosen. Runs that share
   *     it, the seed and the horizons are on common random numbers
   */
  public GroupPaths(Kernel kernel, GaussianModel model, GaussianModel base) {
    this.model = model;
    grid = TimeGrid.of(model, StepChoice.stepsPerYear(base));
    List<SampledLine> lines = SampledLine.of(model, base);
    groups = LineGroup.of(lines);
    certain = CertainLine.of(model, grid);
    components = PrincipalComponents.of(model.horizons());
    int leading = components.coordinates() + FineSteps.sobolCoordinates(grid);
    normals =
        new Normals(kernel, model.scheme().sampling(), new Seed(model.seed()).child(0), leading);
    pricePath = new CoarsePath(kernel, normals, grid, components.loadings(), components.price());
    ratePath = new CoarsePath(kernel, normals, grid, components.loadings(), components.rate());
    priceFactor = new BrownianFactor(kernel, grid, normals.streams(), Kernel.LANES);
    rateFactor = new BrownianFactor(kernel, grid, normals.streams(), Kernel.LANES);
    factors = FactorValues.of(priceFactor, rateFactor);
    fineSteps = new FineSteps(kernel, grid, normals, priceFactor, rateFactor);
    smoothing = new ThresholdSmoothing(kernel, grid);
    pool =
        lines.stream()
            .limit(LineGroup.SIZE)
            .map(line -> new LinePaths(kernel, model, grid, line))
            .toList();
  }

  /** Adds the paths of a batch to the sums. They do not depend on the batches run before. */
  public void sample(Batch batch, ChargeSums sums) {
    certain.forEach(line -> line.addTo(sums, model, grid, batch.paths()));
    for (LineGroup group : groups) {
      normals.startBatch(batch.index() + (group.stream() << BATCH_BITS));
      for (int left = batch.paths(); left > 0; left -= Kernel.LANES) {
        restart(group);
        for (int year = 0; year < model.years(); year++) {
          runYear(year, group);
          report(sums, year + 1, Math.min(left, Kernel.LANES));
        }
      }
    }
  }

  private void restart(LineGroup group) {
    normals.nextBlock();
    pricePath.draw();
    ratePath.draw();
    fineSteps.restart(components.coordinates());
    priceFactor.restart();
    rateFactor.restart();
    live.clear();
    for (SampledLine line : group.lines()) {
      LinePaths paths = pool.get(live.size());
      paths.restart(line);
      live.add(paths);
    }
  }

  private void runYear(int year, LineGroup group) {
    priceFactor.stepTo(grid.firstHalf(), pricePath.midYears[year]);
    rateFactor.stepTo(grid.firstHalf(), ratePath.midYears[year]);
    for (LinePaths line : live) {
      line.openWindow(year, factors);
    }
    if (grid.steps() > 1) {
      fineSteps.crossWindow(year, live, pricePath.yearEnds[year], ratePath.yearEnds[year]);
    } else {
      priceFactor.stepTo(grid.window(), pricePath.yearEnds[year]);
      rateFactor.stepTo(grid.window(), ratePath.yearEnds[year]);
      for (LinePaths line : live) {
        line.watch(year, 1, factors);
      }
    }
    if (group.smoothed()) {
      smoothing.moveTo(year, pricePath, ratePath);
    }
    for (LinePaths line : live) {
      line.closeYear(year, factors, smoothing);
    }
  }

  private void report(ChargeSums sums, int horizon, int lanes) {
    for (int i = 0; i < live.size(); i++) {
      SampledLine line = live.get(i).line();
      if (line.horizons().contains(horizon)) {
        live.get(i).addTo(sums, horizon, lanes);
      }
      if (line.years() == horizon) {
        live.remove(i--);
      }
    }
  }
}

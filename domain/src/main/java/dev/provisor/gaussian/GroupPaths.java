package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;
import java.util.ArrayList;
import java.util.List;

/** Follows the groups of lines that take the same steps, one group at a time, for one thread. */
final class GroupPaths {
  private final GaussianModel model;
  private final TimeGrid grid;
  private final List<LineGroup> groups;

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

  GroupPaths(Kernel kernel, GaussianModel model, int stepsPerYear, List<LineGroup> groups) {
    this.model = model;
    this.groups = groups;
    grid = TimeGrid.of(model, stepsPerYear);
    components = PrincipalComponents.of(model.horizons(), 1);
    int leading = components.coordinates() + FineSteps.sobolCoordinates(grid);
    normals =
        new Normals(kernel, model.scheme().sampling(), new Seed(model.seed()).child(0), leading);
    pricePath =
        new CoarsePath(kernel, normals, grid, components.loadings(), components.prices().get(0));
    ratePath = new CoarsePath(kernel, normals, grid, components.loadings(), components.rate());
    priceFactor = new BrownianFactor(kernel, grid, normals.streams(), Kernel.LANES);
    rateFactor = new BrownianFactor(kernel, grid, normals.streams(), Kernel.LANES);
    factors = FactorValues.of(priceFactor, rateFactor);
    fineSteps = new FineSteps(kernel, grid, normals, priceFactor, rateFactor);
    smoothing = new ThresholdSmoothing(kernel, grid);
    pool =
        groups.stream()
            .flatMap(group -> group.lines().stream())
            .limit(LineGroup.SIZE)
            .map(line -> new LinePaths(kernel, model, grid, line))
            .toList();
  }

  void sample(Batch batch, ChargeSums sums) {
    for (LineGroup group : groups) {
      normals.startBatch(LineGroup.batchOf(group.stream(), batch));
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

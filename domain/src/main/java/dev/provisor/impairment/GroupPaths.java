package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.List;

/**
 * Samples {@link Expectations}. Each group of lines runs on the same two Brownian motions, which
 * are drawn once and take the best Sobol coordinates. Groups are independent, so that the errors of
 * a large portfolio offset one another.
 */
final class GroupPaths implements Simulation.Sampler {
  /** No run has 2^48 batches, so the higher bits of an index can name a group. */
  private static final int BATCH_BITS = 48;

  private final PddModel model;
  private final Grid grid;
  private final List<Group> groups;
  private final List<CertainLine> certain;
  private final Ordering ordering;
  private final Normals normals;
  private final Skeleton ownPath;
  private final Skeleton otherPath;
  private final Driver own;
  private final Driver other;
  private final Noise noise;
  private final FineSteps fineSteps;
  private final LastStep lastStep;
  private final List<StrandPaths> followers;
  private final List<StrandPaths> live = new ArrayList<>();

  GroupPaths(Kernel kernel, PddModel model, PddModel pilot) {
    this.model = model;
    grid = Grid.of(model, Grid.stepsPerYear(pilot));
    List<Strand> strands = Strand.of(model, pilot);
    groups = Group.of(strands);
    certain = CertainLine.of(model, grid);
    ordering = Ordering.of(model.horizons());
    int leading = ordering.size() + FineSteps.leadingPoints(grid);
    normals =
        new Normals(kernel, model.method().sampling(), new Seed(model.seed()).child(0), leading);
    ownPath = new Skeleton(kernel, normals, grid, ordering.loadings(), ordering.own());
    otherPath = new Skeleton(kernel, normals, grid, ordering.loadings(), ordering.other());
    own = new Driver(kernel, grid, normals.streams(), Kernel.LANES);
    other = new Driver(kernel, grid, normals.streams(), Kernel.LANES);
    noise = Noise.of(own, other);
    fineSteps = new FineSteps(kernel, grid, model.rule(), normals, own, other);
    lastStep = new LastStep(kernel, grid);
    followers =
        strands.stream()
            .limit(Group.SIZE)
            .map(strand -> new StrandPaths(kernel, model, grid, strand))
            .toList();
  }

  @Override
  public Tally sample(Batch batch) {
    Figures figures = new Figures(model);
    certain.forEach(line -> line.addTo(figures, model, grid, batch.paths()));
    for (Group group : groups) {
      normals.startBatch(batch.index() + (group.stream() << BATCH_BITS));
      for (int left = batch.paths(); left > 0; left -= Kernel.LANES) {
        restart(group);
        for (int year = 0; year < model.years(); year++) {
          cross(year, group);
          report(figures, year + 1, Math.min(left, Kernel.LANES));
        }
      }
    }
    return Tally.ofSums(batch, figures.sums());
  }

  private void restart(Group group) {
    normals.nextBlock();
    ownPath.draw();
    otherPath.draw();
    fineSteps.restart(ordering.size());
    own.restart();
    other.restart();
    live.clear();
    for (Strand strand : group.strands()) {
      StrandPaths follower = followers.get(live.size());
      follower.restart(strand);
      live.add(follower);
    }
  }

  private void cross(int year, Group group) {
    own.jump(grid.lead(), ownPath.midYears[year]);
    other.jump(grid.lead(), otherPath.midYears[year]);
    for (StrandPaths strand : live) {
      strand.open(year, noise);
    }
    if (grid.steps() > 1) {
      fineSteps.cross(year, live, ownPath.yearEnds[year], otherPath.yearEnds[year]);
    } else {
      own.jump(grid.window(), ownPath.yearEnds[year]);
      other.jump(grid.window(), otherPath.yearEnds[year]);
      for (StrandPaths strand : live) {
        strand.watch(year, 1, noise);
      }
    }
    if (group.smoothed()) {
      lastStep.reach(year, ownPath, otherPath);
    }
    for (StrandPaths strand : live) {
      strand.close(year, noise, lastStep);
    }
  }

  private void report(Figures figures, int horizon, int lanes) {
    for (int i = 0; i < live.size(); i++) {
      Strand strand = live.get(i).strand();
      if (strand.horizons().contains(horizon)) {
        live.get(i).addTo(figures, horizon, lanes);
      }
      if (strand.years() == horizon) {
        live.remove(i--);
      }
    }
  }
}

package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.random.Seed;
import dev.provisor.study.Batch;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The expected values of a model, laid out as {@link Figures} says. They do not depend on the
 * correlation between lines, so each group of lines runs on the same two Brownian motions, which
 * are drawn once and take the best Sobol coordinates. Groups are independent, so that the errors of
 * a large portfolio offset one another.
 *
 * @param pilot makes the automatic choices (steps, tilts). Runs that share it, the seed and the
 *     horizons are on common random numbers
 */
public record Expectations(PddModel model, Optional<PddModel> pilot) implements Simulation {
  /**
   * The lines of a group, and the strands followed at once: their ledgers should fit in the
   * processor's cache.
   */
  private static final int GROUP = 16;

  /** No run has 2^48 batches, so the higher bits of an index can name a group. */
  private static final int BATCH_BITS = 48;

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
  public Schedule schedule() {
    double points = model.years() * (1 + stepsPerYear() / 2.0);
    double nanos = points * (3 + 1.5 * model.portfolio().lines().size());
    return Schedule.forCost(nanos < 2e4 ? 1024 : Kernel.LANES, 1 << 16, nanos);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    if (model.method().name() == Method.Name.ANALYTIC) {
      double[] values = FirstYear.figures(model).sums();
      return batch ->
          Tally.ofSums(batch, Arrays.stream(values).map(x -> x * batch.paths()).toArray());
    }
    return new Paths(
        kernel, model, Grid.of(model, stepsPerYear()), Strand.of(model, pilot.orElse(model)));
  }

  private static final class Paths implements Sampler {
    private final PddModel model;
    private final Grid grid;
    private final List<List<Strand>> groups = new ArrayList<>();
    private final List<CertainLine> certain;
    private final Normals normals;
    private final Driver own;
    private final Driver other;
    private final List<StrandPaths> followers;

    Paths(Kernel kernel, PddModel model, Grid grid, List<Strand> strands) {
      this.model = model;
      this.grid = grid;
      for (Strand strand : strands) {
        List<Strand> last = groups.isEmpty() ? List.of() : groups.get(groups.size() - 1);
        if (last.isEmpty() || last.size() == GROUP || stream(last) != strand.line() / GROUP) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(strand);
      }
      certain = CertainLine.of(model, grid);
      Ordering ordering = Ordering.of(model.horizons());
      normals =
          new Normals(
              kernel,
              model.method().sampling(),
              new Seed(model.seed()).child(0),
              ordering.size() + Math.min(Ordering.WINDOW_POINTS, grid.steps() - 1));
      own = new Driver(kernel, normals, grid, model.method().isEuler(), ordering, 0);
      other = new Driver(kernel, normals, grid, model.method().isEuler(), ordering, 1);
      followers =
          strands.stream()
              .limit(GROUP)
              .map(s -> new StrandPaths(kernel, model, grid, own, other, s))
              .toList();
    }

    @Override
    public Tally sample(Batch batch) {
      Figures figures = new Figures(model);
      certain.forEach(line -> line.addTo(figures, model, grid, batch.paths()));
      for (List<Strand> group : groups) {
        normals.startBatch(batch.index() + (stream(group) << BATCH_BITS));
        for (int left = batch.paths(); left > 0; left -= Kernel.LANES) {
          block(group, figures, Math.min(left, Kernel.LANES));
        }
      }
      return Tally.ofSums(batch, figures.sums());
    }

    /** By the position of the lines, which a bump or a sweep does not change. */
    private static long stream(List<Strand> group) {
      return group.get(0).line() / GROUP;
    }

    private void block(List<Strand> group, Figures figures, int lanes) {
      normals.nextBlock();
      own.restart();
      other.restart();
      for (int i = 0; i < group.size(); i++) {
        followers.get(i).restart(group.get(i));
      }
      for (int year = 0; year < model.years(); year++) {
        for (int point = 0; point <= grid.steps(); point++) {
          own.advance(year, point);
          other.advance(year, point);
          for (int i = 0; i < group.size(); i++) {
            if (year < group.get(i).years()) {
              followers.get(i).advance(year, point);
            }
          }
        }
        for (int i = 0; i < group.size(); i++) {
          if (group.get(i).horizons().contains(year + 1)) {
            followers.get(i).addTo(figures, year + 1, lanes);
          }
        }
      }
    }
  }
}

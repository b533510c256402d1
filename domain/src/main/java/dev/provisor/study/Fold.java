package dev.provisor.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first batches of a job, merged in order. The decision to stop looks at nothing else, which is
 * why workers, retries and resumption change no bit. A checkpoint stores it.
 *
 * @param trace the goal's first figure each time that the paths have doubled
 */
public record Fold(long batches, Tally tally, List<Point> trace) {
  /** The batches without which there is no interval. */
  public static final int LEAST_BATCHES = 2;

  /** Looking less often is cheaper, and gives a lucky narrow interval fewer chances. */
  private static final int CHECK_EVERY = 8;

  /** The paths after which a figure that is still zero is given up, as out of budget. */
  private static final long PATIENCE = 1 << 22;

  public record Point(long paths, double value, double stdError) {}

  /** The fold of batch 0. */
  public static Fold of(Tally first) {
    return new Fold(1, first, List.of());
  }

  public Fold add(Job job, Tally next) {
    Tally merged = tally.merge(next);
    long traced = trace.isEmpty() ? 0 : trace.get(trace.size() - 1).paths();
    List<Point> points = trace;
    if ((batches + 1) % CHECK_EVERY == 0 && merged.paths() >= 2 * traced) {
      Stream<Point> point =
          job.goal().gaps(merged).stream()
              .limit(1)
              .map(Gap::estimate)
              .map(figure -> new Point(merged.paths(), figure.value(), figure.stdError()));
      points = Stream.concat(trace.stream(), point).toList();
    }
    return new Fold(batches + 1, merged, points);
  }

  /** The batches after which the target is next looked at. */
  public static long nextCheck(long batches) {
    return Math.max(Schedule.OPENING, (batches / CHECK_EVERY + 1) * CHECK_EVERY);
  }

  /** Empty while the job must go on. Time budgets and signals are the engine's business. */
  public Optional<Status> verdict(Job job) {
    boolean spent = tally.paths() >= job.stop().pathLimit();
    if (job.stop().paths().isPresent()) {
      return spent ? Optional.of(Status.COMPLETE) : Optional.empty();
    }
    if (spent || (batches >= Schedule.OPENING && batches % CHECK_EVERY == 0)) {
      List<Gap> open = job.goal().gaps(tally).stream().filter(gap -> !(gap.ratio() <= 1)).toList();
      if (open.isEmpty()) {
        return Optional.of(Status.CONVERGED);
      }
      boolean patienceSpent = tally.paths() >= PATIENCE;
      boolean hopeless =
          open.stream()
              .allMatch(gap -> gap.stuck() || (patienceSpent && gap.ratio() == Gap.UNSEEN));
      if (spent || hopeless) {
        return Optional.of(Status.BUDGET);
      }
    }
    return Optional.empty();
  }
}

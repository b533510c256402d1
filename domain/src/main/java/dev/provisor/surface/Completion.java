package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Simulates a few points of a grid of two parameters, and completes the rest. */
public record Completion(
    @Key(doc = "How to complete the grid.", orElse = "{}") Method method,
    @Key(doc = "How many values of each axis to simulate, evenly spread.", orElse = "4") int points,
    @Key(doc = "Values of the first axis to simulate instead, with its least and its greatest.")
        Optional<List<Double>> x,
    @Key(doc = "Values of the second axis to simulate instead, with its least and its greatest.")
        Optional<List<Double>> y,
    @Key(
            doc = "More points to simulate and keep out of the fit, to measure its error.",
            orElse = "4")
        int backtest) {
  private static final int MOST_NODES = 30;

  public Completion {
    Require.between(points, 2, MOST_NODES, "points");
    Require.between(backtest, 0, 100, "backtest");
  }

  /**
   * Chooses the points to simulate.
   *
   * @throws BadInput on one of these keys, if the grid does not suit them
   */
  public Design design(Grid grid) {
    Require.distinct(grid.xs(), "x");
    Require.distinct(grid.ys(), "y");
    grid.requireAtMost(Grid.MOST_POINTS);
    Grid lattice = new Grid(nodes(grid.xs(), x, "x"), nodes(grid.ys(), y, "y"));
    // A method that the lattice is too small for must say so before anything is simulated.
    method.fit(lattice.points().mapToObj(p -> new Point(lattice.x(p), lattice.y(p), 1)).toList());
    List<Integer> known =
        lattice.points().mapToObj(p -> grid.point(lattice.x(p), lattice.y(p))).toList();
    return new Design(method, grid, known, grid.inSteps().farthest(known, backtest));
  }

  private List<Double> nodes(List<Double> axis, Optional<List<Double>> given, String key) {
    List<Double> rising = axis.stream().sorted().toList();
    int last = rising.size() - 1;
    if (given.isEmpty()) {
      return IntStream.range(0, points)
          .mapToObj(k -> rising.get((int) Math.round(k * last / (points - 1.0))))
          .distinct()
          .toList();
    }
    List<Double> nodes = given.get().stream().map(value -> onAxis(rising, value, key)).toList();
    Require.size(nodes, 1, MOST_NODES, key);
    Require.distinct(nodes, key);
    for (double end : List.of(rising.get(0), rising.get(last))) {
      Require.that(nodes.contains(end), key, message("surface.missingEnd", end));
    }
    return nodes;
  }

  /** Six digits are enough to name a value such as a third. */
  private static double onAxis(List<Double> axis, double value, String key) {
    double nearest = Collections.min(axis, Comparator.comparingDouble(v -> Math.abs(v - value)));
    Require.that(
        Math.abs(nearest - value) <= 1e-5 * Math.abs(nearest),
        key,
        message("surface.offAxis", value, nearest));
    return nearest;
  }
}

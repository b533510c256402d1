package dev.provisor.allocation;

import dev.provisor.study.Table;
import dev.provisor.surface.Completed;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Which points of a grid meet which scenarios, and how the whole grid follows from them. */
interface GridPlan {
  /** In rising order. */
  List<Integer> points(int scenario);

  /** About how many points a scenario has. */
  double tried();

  /** Reads no more of the results than {@link #points} names. */
  Completed complete(GridResults results, Appraisal appraisal);

  /** The projections that it takes. */
  default long cost(int scenarios) {
    return Metric.PROJECTIONS
        * IntStream.range(0, scenarios).mapToLong(s -> points(s).size()).sum();
  }

  /** The same points on every scenario, and then a completion of their tables. */
  record Fixed(List<Integer> points, Function<List<Table>, Completed> completion)
      implements GridPlan {
    @Override
    public List<Integer> points(int scenario) {
      return points;
    }

    @Override
    public double tried() {
      return points.size();
    }

    @Override
    public Completed complete(GridResults results, Appraisal appraisal) {
      return completion.apply(appraisal.tables(points, results::sample));
    }
  }
}

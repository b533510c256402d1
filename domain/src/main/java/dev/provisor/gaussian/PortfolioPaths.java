package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Samples the expected values of every line, for one thread. They do not depend on the correlation
 * between lines, so a group of lines runs on the same two Brownian motions, which are drawn once
 * and take the best Sobol coordinates. Groups are independent, so that the errors of a large
 * portfolio offset one another. The lines of a group take the same steps, so a line that needs many
 * costs the others nothing.
 */
public final class PortfolioPaths {
  private final GaussianModel model;
  private final TimeGrid finest;
  private final List<CertainLine> certain;
  private final List<GroupPaths> bySteps = new ArrayList<>();

  /**
   * Prepares the paths of a model.
   *
   * @param base the model for which the steps and the importance shifts are chosen. Runs that share
   *     it, the seed and the horizons are on common random numbers
   */
  public PortfolioPaths(Kernel kernel, GaussianModel model, GaussianModel base) {
    this.model = model;
    int[] steps = new StepChoice(base).ofLines();
    finest = TimeGrid.of(model, Arrays.stream(steps).max().orElseThrow());
    certain = CertainLine.of(model, finest);
    int[] places = places(steps);
    SampledLine.of(model, base).stream()
        .collect(
            Collectors.groupingBy(line -> steps[line.index()], TreeMap::new, Collectors.toList()))
        .forEach(
            (count, lines) ->
                bySteps.add(new GroupPaths(kernel, model, count, LineGroup.of(lines, places))));
  }

  /** Adds the paths of a batch to the sums. They do not depend on the batches run before. */
  public void sample(Batch batch, ChargeSums sums) {
    certain.forEach(line -> line.addTo(sums, model, finest, batch.paths()));
    bySteps.forEach(paths -> paths.sample(batch, sums));
  }

  /** Numbers the lines by their steps, and then in their order. Each new count starts a group. */
  private static int[] places(int[] steps) {
    int[] places = new int[steps.length];
    int next = 0;
    for (int count : Arrays.stream(steps).distinct().sorted().toArray()) {
      next += Math.floorMod(-next, LineGroup.SIZE);
      for (int line = 0; line < steps.length; line++) {
        if (steps[line] == count) {
          places[line] = next++;
        }
      }
    }
    return places;
  }
}

package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the drawn columns of the first scenarios at each year end: a row a scenario. */
record Preview(Economy economy, Overlay overlay) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.SCENARIO_PREVIEW;
  }

  @Override
  public Schedule schedule() {
    return Generator.schedule(economy);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Generator generator = Generator.validated(economy, overlay);
    List<RowLayout.Series> drawn = generator.layout().drawnSeries();
    return batch -> {
      List<double[]> kept = new ArrayList<>();
      generator.draw(batch, (rows, index) -> kept.add(yearEnds(rows, drawn)));
      return Tally.ofSums(batch).withRows(kept);
    };
  }

  private double[] yearEnds(double[][] rows, List<RowLayout.Series> drawn) {
    double[] values = new double[(economy.horizon() + 1) * drawn.size()];
    Arrays.setAll(
        values,
        i -> drawn.get(i % drawn.size()).in(rows[i / drawn.size() * economy.stepsPerYear()]));
    return values;
  }
}

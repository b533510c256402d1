package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.List;

/** The rows of an up or a down set. Its tests would be those of the central set, so it has none. */
record ShockedRows(Economy economy, Overlay overlay, LongTable file) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.SCENARIO_SHOCKED_ROWS;
  }

  @Override
  public Schedule schedule() {
    return Generator.schedule(economy);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Generator generator = Generator.validated(economy, overlay);
    LongTable.Lines writer = file.lines(generator);
    return batch -> {
      List<double[]> lines = new ArrayList<>();
      generator.draw(batch, (rows, index) -> lines.addAll(writer.of(index, rows)));
      return Tally.ofSums(batch).withRows(lines);
    };
  }
}

package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.study.Export;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import dev.provisor.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Draws scenarios, hands out their rows, and sums the figures of the validation, then those of the
 * groups of a reduction.
 */
public record ScenarioSet(Economy economy, Optional<Groups> groups) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.SCENARIO_SET;
  }

  @Override
  public Schedule schedule() {
    return Generator.schedule(economy);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Generator generator = Generator.validated(economy);
    Validation validation = generator.validation();
    int grouped = validation.size();
    int size = grouped + groups.map(g -> g.size(generator)).orElse(0);
    return batch -> {
      double[] sums = new double[size];
      List<double[]> lines = new ArrayList<>();
      generator.draw(
          batch,
          (rows, index) -> {
            validation.add(rows, sums, 0);
            groups.ifPresent(g -> g.add(generator, rows, sums, grouped));
            write(index, rows, generator.layout().writtenSeries(), lines);
          });
      return Tally.ofSums(batch, sums).withRows(lines);
    };
  }

  static Export export(RowLayout layout) {
    Stream<String> names = layout.writtenSeries().stream().map(RowLayout.Series::name);
    return new Export("scenarios", Stream.concat(Stream.of("scenario", "time"), names).toList());
  }

  private void write(
      long index, double[][] rows, List<RowLayout.Series> written, List<double[]> lines) {
    for (int step = 0; step < rows.length; step++) {
      double[] line = new double[2 + written.size()];
      line[0] = index + 1;
      line[1] = (double) step / economy.stepsPerYear();
      for (int i = 0; i < written.size(); i++) {
        line[2 + i] = written.get(i).in(rows[step]);
      }
      lines.add(line);
    }
  }
}

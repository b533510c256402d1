package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.study.Export;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Draws scenarios, hands out their rows, and sums what the validation needs: {@link
 * Validation#FIGURES} means for each check, then those of the groups of a reduction.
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
    List<Check> checks = generator.checks();
    int grouped = Validation.FIGURES * checks.size();
    int size = grouped + groups.map(g -> g.size(generator)).orElse(0);
    return batch -> {
      double[] sums = new double[size];
      List<double[]> lines = new ArrayList<>();
      generator.draw(
          batch,
          (rows, index) -> {
            for (int i = 0; i < checks.size(); i++) {
              Check check = checks.get(i);
              Validation.add(check, rows[check.year() * economy.stepsPerYear()], sums, i);
            }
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

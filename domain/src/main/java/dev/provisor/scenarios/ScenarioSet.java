package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import dev.provisor.validation.Quotes;
import dev.provisor.validation.Repricings;
import dev.provisor.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Draws scenarios, hands out their rows, and sums the figures of the validation, then those of the
 * groups of a reduction.
 *
 * @param file the layout of the rows; empty if none are wanted
 */
public record ScenarioSet(
    Economy economy,
    Optional<Groups> groups,
    Overlay overlay,
    Optional<LongTable> file,
    Optional<Quotes> quotes)
    implements Simulation {
  /** The scenarios as they are drawn, in the usual columns. */
  public ScenarioSet(Economy economy, Optional<Groups> groups) {
    this(economy, groups, Overlay.NONE, Optional.of(LongTable.PLAIN), Optional.empty());
  }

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
    Generator generator = Generator.withCurve(economy, overlay, Repricings.terms(quotes));
    Optional<LongTable.Lines> writer = file.map(table -> table.lines(generator));
    Validation validation = generator.validation(quotes);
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
            writer.ifPresent(w -> lines.addAll(w.of(index, rows)));
          });
      return Tally.ofSums(batch, sums).withRows(lines);
    };
  }
}

package dev.provisor.scenarios;

import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row for each scenario, with all that SimBEL's files hold of it: each total-return index at each
 * year end, the price index, the deflator, then the zero-coupon rates of each year.
 */
record SimbelRows(Economy economy, Overlay overlay) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.SCENARIO_SIMBEL_ROWS;
  }

  @Override
  public Schedule schedule() {
    return Generator.schedule(economy);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Generator generator = Generator.withCurve(economy, overlay, SimbelLayout.TERMS);
    return batch -> {
      List<double[]> lines = new ArrayList<>();
      generator.draw(batch, (rows, index) -> lines.add(line(generator, rows)));
      return Tally.ofSums(batch).withRows(lines);
    };
  }

  private double[] line(Generator generator, double[][] rows) {
    List<double[]> yearEnds =
        IntStream.rangeClosed(0, economy.horizon())
            .mapToObj(year -> rows[year * economy.stepsPerYear()])
            .toList();
    DoubleStream.Builder line = DoubleStream.builder();
    for (int i = 0; i < economy.assets().size(); i++) {
      Asset.Index index = economy.assets().get(i).index();
      for (int year = 0; year < yearEnds.size(); year++) {
        line.add(index.totalReturn(generator.assets().get(i).in(yearEnds.get(year)), year));
      }
    }
    Stream.concat(generator.layout().named("priceIndex").stream(), generator.deflator().stream())
        .forEach(series -> yearEnds.forEach(row -> line.add(series.in(row))));
    for (double[] row : yearEnds) {
      for (int i = 0; i < SimbelLayout.TERMS.size(); i++) {
        line.add(LongTable.spotRate(generator.curve().get(i).in(row), SimbelLayout.TERMS.get(i)));
      }
    }
    return line.build().toArray();
  }
}

package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums what {@link Matching} needs at each step: the deflator, then its product with the short
 * rate, with the bond of each term, and with each asset.
 */
record DeflatedPrices(Economy economy, List<Double> terms) implements Simulation {
  /** Each batch sends this many sums at most. */
  private static final int MOST_SUMS = 200_000;

  /** Refuses scenarios that cannot be matched. */
  void check() {
    Require.that(!economy.isRealWorld(), "adjust", message("scenarios.adjustRealWorld"));
    int sums = (economy.steps() + 1) * figures();
    Require.that(sums <= MOST_SUMS, "adjust", message("scenarios.adjustTooLarge", sums, MOST_SUMS));
  }

  /** The sums of one step. */
  int figures() {
    return 2 + terms.size() + economy.assets().size();
  }

  @Override
  public Numerics numerics() {
    return Numerics.SCENARIO_DEFLATED_PRICES;
  }

  @Override
  public Schedule schedule() {
    return Generator.schedule(economy);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Generator generator = Generator.withCurve(economy, Overlay.NONE, terms);
    RowLayout.Series deflator = generator.deflator().orElseThrow();
    List<RowLayout.Series> deflated = new ArrayList<>();
    deflated.add(generator.layout().named("shortRate").orElseThrow());
    deflated.addAll(generator.curve());
    deflated.addAll(generator.assets());
    return batch -> {
      double[] sums = new double[(economy.steps() + 1) * figures()];
      generator.draw(
          batch,
          (rows, index) -> {
            int at = 0;
            for (double[] row : rows) {
              sums[at++] += deflator.in(row);
              for (RowLayout.Series series : deflated) {
                sums[at++] += deflator.in(row) * series.in(row);
              }
            }
          });
      return Tally.ofSums(batch, sums);
    };
  }
}

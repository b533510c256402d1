package dev.provisor.solvency;

import dev.provisor.random.Kernel;
import dev.provisor.random.PathNormals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;

/**
 * The SCR as a mean, which can be differentiated on common random numbers. NAV1 rises with the one
 * outer factor, so its quantile is its value at the factor's quantile.
 */
record StressedCapital(BalanceSheet sheet, Seed seed) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.SCR_STRESSED;
  }

  @Override
  public Schedule schedule() {
    return new Schedule(4096, 1 << 16);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    PathNormals normals = new PathNormals(kernel, Sampling.SOBOL, seed, 1, 1);
    BalanceSheet.Position today = sheet.today();
    BalanceSheet.Position yearEnd = sheet.yearEnd();
    double price = sheet.price(sheet.stress());
    return batch -> {
      normals.startBatch(batch.index());
      double sum = 0;
      for (int i = 0; i < batch.paths(); i++) {
        double draw = normals.nextPath()[0];
        sum +=
            today.nav(1, today.guarantee().payoff(1, draw))
                - sheet.discount() * yearEnd.nav(price, yearEnd.guarantee().payoff(price, draw));
      }
      return Tally.ofSums(batch, sum);
    };
  }
}

package dev.provisor.allocation;

import dev.provisor.fund.Economy;
import dev.provisor.fund.Mix;
import dev.provisor.fund.Stress;
import dev.provisor.keys.Names;
import dev.provisor.random.Kernel;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import dev.provisor.surface.Completed;
import dev.provisor.surface.Design;
import dev.provisor.surface.Grid;
import dev.provisor.surface.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * Tries allocations on common scenarios. A path is a scenario. Its row holds, for each point that
 * the shortcut tries on it, the number of the point and then each {@link Figure}.
 */
record Trials(Setting setting, Shortcut shortcut, int scenarios) implements Simulation {
  Plan plan() {
    Grid grid = setting.grid().crossed();
    if (shortcut instanceof Shortcut.Completion completion) {
      Design design = completion.keys().design(grid);
      return new Plan.Fixed(design.simulated(), design::complete);
    } else if (shortcut instanceof Shortcut.ControlVariate keys) {
      return new Filling(
          grid, new Anchoring(grid, keys, scenarios), Names.of(keys.getClass()), keys.backtest());
    } else if (shortcut instanceof Shortcut.Combined keys) {
      Scattering scattering = new Scattering(grid, keys, scenarios, setting.picks());
      return new Filling(grid, scattering, Names.of(keys.getClass()), keys.backtest());
    }
    return new Plan.Fixed(grid.points().boxed().toList(), Trials::whole);
  }

  private static Completed whole(List<Table> tables) {
    return new Completed(
        tables.stream().map(Origin.SIMULATED::mark).toList(),
        new Completed.Errors().build(),
        "Every allocation met every scenario.",
        List.of());
  }

  @Override
  public Schedule schedule() {
    double years =
        setting.realWorld().horizon() + (Figure.PROJECTIONS - 1) * setting.solvency().horizon();
    int size = Schedule.forCost(1, 64, setting.nanos(years) * (1 + plan().tried())).largest();
    return new Schedule(size, size);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    Economy real = setting.realEconomy(kernel);
    Economy neutral = setting.neutralEconomy(kernel);
    Solvency solvency = setting.solvency();
    List<Stress> stresses =
        solvency
            .shocks()
            .stresses(setting.rates(), solvency.horizon() + setting.fund().bonds().term());
    List<Mix> mixes = setting.mixes();
    Plan plan = plan();
    return batch -> {
      List<double[]> rows = new ArrayList<>();
      for (int i = 0; i < batch.paths(); i++) {
        int number = (int) batch.firstPath() + i;
        Trial trial =
            new Trial(setting.fund(), real.scenario(number), neutral.scenario(number), stresses);
        rows.add(Runs.row(plan.points(number), point -> trial.of(mixes.get(point))));
      }
      return Tally.ofSums(batch).withRows(rows);
    };
  }
}

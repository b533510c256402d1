package dev.provisor.allocation;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.fund.FundScenarios;
import dev.provisor.fund.Mix;
import dev.provisor.fund.Stress;
import dev.provisor.keys.Names;
import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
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
 * the shortcut tries on it, the number of the point and then each {@link Metric}.
 */
record GridSimulation(AlmModel model, Shortcut shortcut, int scenarios) implements Simulation {
  GridPlan plan() {
    Grid grid = model.grid().crossed();
    if (shortcut instanceof Shortcut.Completion completion) {
      Design design = completion.keys().design(grid);
      return new GridPlan.Fixed(design.simulated(), design::complete);
    } else if (shortcut instanceof Shortcut.ControlVariate keys) {
      return new ImputedPlan(
          grid,
          new ControlVariateImputer(grid, keys, scenarios),
          verbatim(Names.of(keys.getClass())),
          keys.backtest());
    } else if (shortcut instanceof Shortcut.Combined keys) {
      RegressionImputer imputer = new RegressionImputer(grid, keys, scenarios, model.picks());
      return new ImputedPlan(grid, imputer, verbatim(Names.of(keys.getClass())), keys.backtest());
    }
    return new GridPlan.Fixed(grid.points().boxed().toList(), GridSimulation::whole);
  }

  private static Completed whole(List<Table> tables) {
    return new Completed(
        tables.stream().map(Origin.SIMULATED::mark).toList(),
        new Completed.Errors().build(),
        message("allocation.wholeGrid"),
        List.of());
  }

  @Override
  public Numerics numerics() {
    return Numerics.ALLOCATION_GRID;
  }

  @Override
  public Schedule schedule() {
    double years =
        model.realWorld().horizon() + (Metric.PROJECTIONS - 1) * model.solvency().horizon();
    int size = Schedule.forCost(1, 64, model.nanos(years) * (1 + plan().tried())).largest();
    return new Schedule(size, size);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    FundScenarios real = model.realScenarios();
    FundScenarios neutral = model.neutralScenarios();
    Solvency solvency = model.solvency();
    List<Stress> stresses =
        solvency.shocks().stresses(model.rates(), solvency.horizon() + model.fund().bonds().term());
    List<Mix> mixes = model.mixes();
    GridPlan plan = plan();
    return batch -> {
      List<double[]> rows = new ArrayList<>();
      for (int i = 0; i < batch.paths(); i++) {
        int number = (int) batch.firstPath() + i;
        StressedScenario scenario =
            new StressedScenario(
                model.fund(), real.scenario(number), neutral.scenario(number), stresses);
        rows.add(GridResults.row(plan.points(number), point -> scenario.of(mixes.get(point))));
      }
      return Tally.ofSums(batch).withRows(rows);
    };
  }
}

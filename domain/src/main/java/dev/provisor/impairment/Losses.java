package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.util.List;

/**
 * The joint law of the portfolio's undiscounted charges, from independent paths. For each horizon,
 * a tally holds the share of paths on which some provision rose, and a sample of the loss.
 */
public record Losses(PddModel model) implements Simulation {
  /**
   * Lines cross their barriers together through a Gaussian copula, which only comes close to the
   * joint law of their bridges. With two steps in the window, the difference no longer shows in the
   * VaR.
   */
  private static final int LEAST_JOINT_STEPS = 4;

  int stepsPerYear() {
    boolean joint =
        model.method().stepsPerYear().isEmpty() && model.portfolio().dependence().securities() > 1;
    return Math.max(Grid.stepsPerYear(model), joint ? LEAST_JOINT_STEPS : 1);
  }

  /** By horizon, a loss that none can be under: every provision that may fall is released. */
  double[] least() {
    List<CertainLine> certain = CertainLine.of(model, Grid.of(model, stepsPerYear()));
    double released =
        model.logPrices().stream()
            .filter(price -> model.rule().releases() && !price.isCertain())
            .mapToDouble(price -> price.line().quantity() * price.line().provision())
            .sum();
    return model.horizons().stream()
        .mapToDouble(
            horizon -> certain.stream().mapToDouble(line -> line.loss(horizon)).sum() - released)
        .toArray();
  }

  @Override
  public Numerics numerics() {
    return Numerics.PDD_LOSSES;
  }

  @Override
  public Schedule schedule() {
    int lines = model.portfolio().lines().size();
    double mixing =
        model.portfolio().correlation() instanceof Correlation.Matrix ? 0.05 * lines : 0;
    double points = model.years() * (1 + stepsPerYear() / 2.0);
    return Schedule.ofBlocks(1 << 15, points * (3 + lines * (5 + mixing)));
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    return new JointPaths(kernel, model, Grid.of(model, stepsPerYear()));
  }
}

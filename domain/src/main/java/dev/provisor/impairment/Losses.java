package dev.provisor.impairment;

import dev.provisor.gaussian.JointPaths;
import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;

/** The law of the portfolio's loss by the fast estimator: see {@link Estimator#losses}. */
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
    return Math.max(new GaussianEstimator(model).stepsPerYear(), joint ? LEAST_JOINT_STEPS : 1);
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
    LineCorrelations dependence = model.portfolio().dependence();
    return new JointPaths(
        kernel,
        GaussianEstimator.translate(model),
        stepsPerYear(),
        dependence.loadings().orElseThrow(),
        dependence::security);
  }
}

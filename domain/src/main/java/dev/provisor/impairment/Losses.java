package dev.provisor.impairment;

import dev.provisor.gaussian.GaussianModel;
import dev.provisor.gaussian.JointPaths;
import dev.provisor.gaussian.MarketFactor;
import dev.provisor.gaussian.StepChoice;
import dev.provisor.random.Kernel;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.util.Optional;

/**
 * The law of the portfolio's loss by the fast estimator: see {@link Estimator#losses}.
 *
 * @param tail the level of the VaR toward which the paths lean, if any
 */
public record Losses(PddModel model, Optional<Double> tail) implements Simulation {
  /**
   * Lines cross their barriers together through a Gaussian copula, which only comes close to the
   * joint law of their bridges. With two steps in the window, the difference no longer shows in the
   * VaR.
   */
  private static final int LEAST_JOINT_STEPS = 4;

  /** With fewer, a path costs little more than choosing it would. */
  private static final int FEWEST_TO_LEAN = 16;

  /** On plain paths. */
  public Losses(PddModel model) {
    this(model, Optional.empty());
  }

  int stepsPerYear() {
    boolean joint =
        model.method().stepsPerYear().isEmpty() && model.portfolio().dependence().securities() > 1;
    return Math.max(
        new StepChoice(GaussianEstimator.translate(model)).ofTotal(),
        joint ? LEAST_JOINT_STEPS : 1);
  }

  @Override
  public Numerics numerics() {
    return Numerics.PDD_LOSSES;
  }

  @Override
  public Schedule schedule() {
    int lines = model.portfolio().lines().size();
    double mixing =
        model.portfolio().correlation() instanceof Correlation.Matrix ? 0.015 * lines : 0;
    double points = model.years() * (1 + stepsPerYear() / 2.0);
    return Schedule.ofLongBlocks(1 << 18, points * (3 + lines * (5 + mixing)));
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    LineCorrelations dependence = model.portfolio().dependence();
    GaussianModel gaussian = GaussianEstimator.translate(model);
    Optional<MarketFactor> factor =
        tail.filter(level -> dependence.securities() >= FEWEST_TO_LEAN)
            .flatMap(
                level ->
                    MarketFactor.of(
                        gaussian,
                        dependence::security,
                        dependence.securities() + 1,
                        dependence::ofShocks,
                        level));
    return new JointPaths(
        kernel,
        gaussian,
        stepsPerYear(),
        dependence.loadings().orElseThrow(),
        dependence::security,
        factor);
  }
}

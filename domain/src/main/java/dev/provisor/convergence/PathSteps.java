package dev.provisor.convergence;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.PddModel;
import dev.provisor.study.Column;

/** A cost that is the same on every machine. */
public final class PathSteps {
  public static final Column PATHS = Column.plain("paths", message("convergence.paths"));
  public static final Column COLUMN = Column.plain("pathSteps", message("convergence.pathSteps"));

  private PathSteps() {}

  /** Paths x lines x years x steps a year. */
  public static double of(PddModel model, long paths) {
    return (double) paths
        * model.portfolio().lines().size()
        * model.years()
        * Estimator.of(model).stepsPerYear();
  }
}

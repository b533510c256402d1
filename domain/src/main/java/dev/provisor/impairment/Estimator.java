package dev.provisor.impairment;

import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.List;

/** A way to compute the PDD of one model. The studies know no more of it than this. */
public interface Estimator {
  /** Returns the fast estimator where it applies, and otherwise the plain one. */
  static Estimator of(PddModel model) {
    if (GaussianEstimator.applies(model)) {
      return new GaussianEstimator(model);
    }
    return HestonEstimator.applies(model)
        ? new HestonEstimator(model)
        : new PathwiseEstimator(model);
  }

  /** Returns the simulation of the expected values, whose means {@link Figures} lays out. */
  Simulation expectations();

  /**
   * Returns the same for a bumped model, on this model's random numbers, as finite differences
   * need. The two must have the same seed, horizons and number of lines.
   */
  Simulation expectationsOf(PddModel bumped);

  /**
   * Returns the simulation of the portfolio's undiscounted loss, on independent paths. For each
   * horizon its tally holds the share of the paths on which some provision rose, and a sample of
   * the loss.
   */
  Simulation losses();

  /** The same, on paths that may lean toward the quantiles from a level on, and carry weights. */
  default Simulation lossesBeyond(double level) {
    return losses();
  }

  /** Returns the horizons at which nothing is random, so that an error of zero can be believed. */
  List<Integer> certainHorizons();

  /** Returns, for each horizon, a loss that no path can be under. */
  double[] leastLosses();

  /**
   * Returns an upper bound on the expected random charges up to a horizon. A sample with no charge
   * proves nothing by itself, but this bound may.
   */
  double mostCharged(int horizon);

  /** Returns the steps a year of {@link #expectations}. */
  int stepsPerYear();

  /** States the method, and warns where its own bias may exceed the target. */
  void describe(Findings.Builder findings, Stop stop);
}

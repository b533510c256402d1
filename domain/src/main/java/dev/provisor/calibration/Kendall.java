package dev.provisor.calibration;

import dev.provisor.copula.Family;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** Kendall's tau of two series, and its standard error as a U-statistic. */
record Kendall(double tau, double stdError) {
  /** Enough points to know the variance of their concordance, without a quadratic cost. */
  private static final int ANCHORS = 1000;

  static Kendall of(double[] x, double[] y) {
    int anchors = Math.min(ANCHORS, x.length);
    double[] concordances = new double[anchors];
    for (int a = 0; a < anchors; a++) {
      int i = a * x.length / anchors;
      for (int j = 0; j < x.length; j++) {
        concordances[a] += Math.signum((x[i] - x[j]) * (y[i] - y[j])) / (x.length - 1);
      }
    }
    double tau = new KendallsCorrelation().correlation(x, y);
    // A series that is all ties shows no dependence.
    return new Kendall(
        Double.isNaN(tau) ? 0 : tau,
        2 * Math.sqrt(new Variance().evaluate(concordances) / x.length));
  }

  /** The parameter of a family that has this tau, or the nearest that it allows. */
  Fit.Figure parameter(Family family) {
    String name = family.isElliptical() ? "correlation" : "theta";
    double step = 1e-5;
    if (tau - step < family.leastKendall() || tau + step > family.mostKendall()) {
      double edge = Math.max(family.leastKendall(), Math.min(family.mostKendall() - step, tau));
      return new Fit.Figure(name, family.parameter(edge), OptionalDouble.empty(), true);
    }
    double slope = (family.parameter(tau + step) - family.parameter(tau - step)) / (2 * step);
    return new Fit.Figure(name, family.parameter(tau), OptionalDouble.of(slope * stdError), false);
  }

  Fit.Figure figure() {
    return new Fit.Figure("kendall", tau, OptionalDouble.of(stdError), false);
  }
}

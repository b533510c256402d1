package dev.provisor.stats;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Quantiles of the non-central chi-square law, while its mean is at most {@link #LARGEST_MEAN}. */
public final class NoncentralChiSquare {
  /** The series grows with the mean. */
  public static final double LARGEST_MEAN = 60;

  private static final double LEAST_LOG = -60;
  private static final double MOST_LOG = 5.5;

  private final double shape;
  private final double logFactorial;

  /** With no degree of freedom, the law has an atom at zero. */
  public NoncentralChiSquare(double freedom) {
    shape = freedom / 2;
    logFactorial = Gamma.logGamma(shape + 1);
  }

  public double quantile(double centre, double probability) {
    double rank = Math.min(probability, 1 - 1e-12);
    UnivariateFunction excess = log -> cdf(centre / 2, log) - rank;
    return excess.value(LEAST_LOG) >= 0
        ? 0
        : 2 * FastMath.exp(new BrentSolver(1e-9).solve(200, excess, LEAST_LOG, MOST_LOG));
  }

  /** A Poisson mixture of gamma laws at exp(log), with the two series summed as one. */
  private double cdf(double arrivals, double log) {
    double y = FastMath.exp(log);
    double term = FastMath.exp(shape * log - y - logFactorial);
    double poisson = FastMath.exp(-arrivals);
    double poissonSoFar = poisson;
    double sum = term * poissonSoFar;
    for (int k = 1; k < y || term > 1e-16 * sum; k++) {
      term *= y / (shape + k);
      poisson *= arrivals / k;
      poissonSoFar += poisson;
      sum += term * poissonSoFar;
    }
    return sum;
  }
}

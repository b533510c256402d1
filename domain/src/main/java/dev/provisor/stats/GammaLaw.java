package dev.provisor.stats;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Turns a standard normal into the gamma draw of the same rank, from a table of quantiles. Unlike
 * rejection it takes exactly one normal, so runs stay on common random numbers.
 */
public final class GammaLaw {
  private static final double REACH = 8;
  private static final int NODES = 321;

  /** Above this shape, Wilson and Hilferty's cube is as good as the table. */
  private static final double NEARLY_NORMAL = 1e5;

  /** Below this logarithm, the first term of the distribution's series is exact. */
  private static final double TINY = -30;

  private final UnivariateFunction logQuantile;

  /** The law of scale 1. A shape of zero gives zero. */
  public GammaLaw(double shape) {
    if (shape < 1e-12) {
      logQuantile = z -> Double.NEGATIVE_INFINITY;
    } else if (shape > NEARLY_NORMAL) {
      logQuantile =
          z -> FastMath.log(shape) + 3 * FastMath.log1p(z / Math.sqrt(9 * shape) - 1 / (9 * shape));
    } else {
      double[] nodes = new double[NODES];
      Arrays.setAll(nodes, i -> REACH * (2.0 * i / (NODES - 1) - 1));
      double[] logs = Arrays.stream(nodes).map(z -> solve(shape, z)).toArray();
      logQuantile = new SplineInterpolator().interpolate(nodes, logs);
    }
  }

  public double draw(double normal) {
    return FastMath.exp(logQuantile.value(Math.max(-REACH, Math.min(REACH, normal))));
  }

  private static double solve(double shape, double z) {
    double tail = Gaussian.cdf(-Math.abs(z));
    double logRank = z < 0 ? FastMath.log(tail) : FastMath.log1p(-tail);
    double least = (logRank + Gamma.logGamma(shape + 1)) / shape;
    if (least < TINY) {
      return least;
    }
    UnivariateFunction excess =
        log ->
            z < 0
                ? Gamma.regularizedGammaP(shape, FastMath.exp(log)) / tail - 1
                : 1 - Gamma.regularizedGammaQ(shape, FastMath.exp(log)) / tail;
    double most = FastMath.log(shape + 10 * Math.sqrt(shape) + 50);
    return new BrentSolver(1e-12).solve(1000, excess, least - 1, most);
  }
}

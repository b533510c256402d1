package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;

/**
 * A Smith-Wilson curve: P(t) = exp(-w t) (1 + sum of weight x H(t, date)), where H(t, u) = alpha
 * min(t, u) - exp(-alpha max(t, u)) sinh(alpha min(t, u)).
 *
 * @param ultimate w, the ultimate forward rate, continuously compounded
 */
public record WilsonCurve(double ultimate, double alpha, double[] dates, double[] weights)
    implements TermStructure {
  static final int FASTEST = 1;

  private static final int MILLION = 1_000_000;
  private static final int SLOWEST_MILLIONTHS = 50_000;
  private static final double BASIS_POINT = 1e-4;

  /** The curve that gives each instrument a price of 1. */
  static WilsonCurve through(
      List<Quote> quotes, Instrument instrument, double ultimate, double alpha) {
    List<NavigableMap<Double, Double>> flows = quotes.stream().map(instrument::flows).toList();
    double[] dates =
        flows.stream()
            .flatMap(f -> f.keySet().stream())
            .mapToDouble(d -> d)
            .distinct()
            .sorted()
            .toArray();
    double[][] discounted = new double[flows.size()][dates.length];
    double[] mispricings = new double[flows.size()];
    for (int i = 0; i < mispricings.length; i++) {
      Map<Double, Double> paid = flows.get(i);
      Arrays.setAll(
          discounted[i],
          j -> paid.getOrDefault(dates[j], 0.0) * FastMath.exp(-ultimate * dates[j]));
      mispricings[i] = 1 - Arrays.stream(discounted[i]).sum();
    }
    double[][] kernels = new double[dates.length][dates.length];
    for (int i = 0; i < dates.length; i++) {
      double date = dates[i];
      Arrays.setAll(kernels[i], j -> wilsonKernel(alpha, date, dates[j]));
    }
    RealMatrix q = MatrixUtils.createRealMatrix(discounted);
    RealMatrix system = q.multiply(MatrixUtils.createRealMatrix(kernels)).multiply(q.transpose());
    DecompositionSolver solver = new LUDecomposition(system, 1e-18).getSolver();
    Require.that(solver.isNonSingular(), "rates", message("rates.tooClose"));
    double[] weights = q.preMultiply(solver.solve(new ArrayRealVector(mispricings)).toArray());
    return new WilsonCurve(ultimate, alpha, dates, weights);
  }

  /**
   * The least alpha, to six decimals, whose forward rate at a point is within 1 bp of the limit.
   */
  static WilsonCurve converging(DoubleFunction<WilsonCurve> family, double point) {
    IntPredicate converges =
        millionths -> {
          WilsonCurve curve = family.apply((double) millionths / MILLION);
          return Math.abs(curve.forward(point) - curve.ultimate) <= BASIS_POINT;
        };
    int tooSlow = SLOWEST_MILLIONTHS - 1;
    int enough = converges.test(SLOWEST_MILLIONTHS) ? SLOWEST_MILLIONTHS : FASTEST * MILLION;
    Require.that(
        converges.test(enough),
        "extrapolation.convergencePoint",
        message("rates.noAlpha", FASTEST, point));
    while (enough - tooSlow > 1) {
      int middle = (tooSlow + enough) / 2;
      if (converges.test(middle)) {
        enough = middle;
      } else {
        tooSlow = middle;
      }
    }
    return family.apply((double) enough / MILLION);
  }

  /** The method can give negative discount factors, when the last forward rate is far above w. */
  WilsonCurve checked() {
    for (int quarter = 1; quarter <= 8 * Quote.LONGEST; quarter++) {
      if (!(ratioToUltimate(quarter / 4.0) > 0)) {
        throw new BadInput("extrapolation", message("rates.negativeDiscount", quarter / 4.0));
      }
    }
    return this;
  }

  public double lastLiquidPoint() {
    return dates[dates.length - 1];
  }

  @Override
  public double logDiscount(double maturity) {
    return FastMath.log(ratioToUltimate(maturity)) - ultimate * maturity;
  }

  @Override
  public double forward(double maturity) {
    double slope = 0;
    for (int j = 0; j < dates.length; j++) {
      double near = FastMath.exp(-alpha * Math.abs(maturity - dates[j]));
      double far = FastMath.exp(-alpha * (maturity + dates[j]));
      slope += weights[j] * alpha * (maturity < dates[j] ? 1 - (near + far) / 2 : (near - far) / 2);
    }
    return ultimate - slope / ratioToUltimate(maturity);
  }

  /** P(t) / exp(-w t). */
  private double ratioToUltimate(double maturity) {
    double ratio = 1;
    for (int j = 0; j < dates.length; j++) {
      ratio += weights[j] * wilsonKernel(alpha, maturity, dates[j]);
    }
    return ratio;
  }

  /** H(t, u), written so that the sinh cannot overflow. */
  private static double wilsonKernel(double alpha, double t, double u) {
    double least = alpha * Math.min(t, u);
    return least + FastMath.exp(-alpha * Math.abs(t - u)) * FastMath.expm1(-2 * least) / 2;
  }
}

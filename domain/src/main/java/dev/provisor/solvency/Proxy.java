package dev.provisor.solvency;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The guarantee at year 1 as a polynomial in the outer factor, constant beyond the fitted range.
 *
 * @param weights of the Legendre polynomials, which are orthonormal over the fitting scenarios
 * @param range the fit covers the factors from -range to range
 */
record Proxy(double[] weights, double range) implements Revaluation {
  static final int MOST_DEGREE = 24;
  private static final int PROBES = 200;

  /** The a(k) of the recurrence x p(k) = a(k + 1) p(k + 1) + a(k) p(k - 1). */
  private static final double[] RECURRENCE =
      IntStream.rangeClosed(0, MOST_DEGREE)
          .mapToDouble(k -> k / Math.sqrt(Math.abs(4.0 * k * k - 1)))
          .toArray();

  /** Fills {@code values} with the first polynomials at a point of [-1, 1]. */
  static void basis(double x, double[] values) {
    values[0] = 1;
    for (int k = 1; k < values.length; k++) {
      double before = k == 1 ? 0 : RECURRENCE[k - 1] * values[k - 2];
      values[k] = (x * values[k - 1] - before) * (1 / RECURRENCE[k]);
    }
  }

  /** The guarantee's value at each factor. */
  double[] values(double... factors) {
    double[] basis = new double[weights.length];
    double[] values = new double[factors.length];
    for (int i = 0; i < factors.length; i++) {
      basis(Math.max(-1, Math.min(1, factors[i] / range)), basis);
      for (int k = 0; k < basis.length; k++) {
        values[i] += weights[k] * basis[k];
      }
    }
    return values;
  }

  @Override
  public boolean stratified() {
    return true;
  }

  @Override
  public double nanos() {
    return 150;
  }

  /** The control is the proxy's error at the quantile, against fresh inner paths. */
  @Override
  public Navs revalue(BalanceSheet sheet, double[] factors, InnerPaths inner, double guess) {
    double[] navs = navs(sheet, factors);
    double stress = sheet.stress();
    double check = inner.value(sheet.yearEnd().guarantee(), sheet.price(stress), navs.length);
    return new Navs(navs, List.of(Sample.of(navs)), check - values(stress)[0]);
  }

  /**
   * The control measures the bias at the stress, which is the bias of the quantile if the proxy's
   * NAV1 rises with the factor. The slack is the most by which it fails to.
   */
  @Override
  public Bias bias(BalanceSheet sheet, List<Sample> samples, Estimate control) {
    double stress = sheet.stress();
    double stressed = navs(sheet, stress)[0];
    double[] probes = new double[PROBES + 1];
    Arrays.setAll(probes, i -> range * (2.0 * i / PROBES - 1));
    double[] navs = navs(sheet, probes);
    double monotonicityBreach = 0;
    for (int i = 0; i < probes.length; i++) {
      monotonicityBreach =
          Math.max(monotonicityBreach, Math.signum(stress - probes[i]) * (navs[i] - stressed));
    }
    return new Bias(control, monotonicityBreach);
  }

  private double[] navs(BalanceSheet sheet, double... factors) {
    BalanceSheet.Position position = sheet.yearEnd();
    double[] navs = values(factors);
    Arrays.setAll(navs, i -> position.nav(sheet.price(factors[i]), navs[i]));
    return navs;
  }
}

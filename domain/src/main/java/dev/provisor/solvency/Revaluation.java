package dev.provisor.solvency;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Sample;
import java.util.List;

/** A way to find NAV1 in each outer scenario. */
sealed interface Revaluation permits Nested, Proxy {
  /**
   * The NAV1 of a batch.
   *
   * @param samples the values first, then whatever {@link #bias} needs
   * @param control a figure whose mean over the batches {@link #bias} needs
   */
  record Navs(double[] values, List<Sample> samples, double control) {}

  /**
   * How far the quantile of the values lies above the true one.
   *
   * @param slack a bound on the bias that remains once the estimate is taken out
   */
  record Bias(Estimate estimate, double slack) {}

  boolean stratified();

  /** A rough cost of one outer scenario. */
  double nanos();

  /**
   * Values the scenarios.
   *
   * @param guess a first guess at the quantile
   */
  Navs revalue(BalanceSheet sheet, double[] factors, InnerPaths inner, double guess);

  Bias bias(BalanceSheet sheet, List<Sample> samples, Estimate control);
}

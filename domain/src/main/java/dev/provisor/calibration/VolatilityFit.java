package dev.provisor.calibration;

import dev.provisor.rates.SwaptionModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Least squares on the relative errors of normal volatilities, for any model of rates. Errors of
 * prices would let the options far out of the money outweigh all the others.
 *
 * <p>The search runs on a quick approximation of the model's volatilities. The gap between it and
 * the exact volatilities hardly depends on the parameters, so it is measured at the best point,
 * added to the approximation, and the search is run again (defect correction).
 *
 * @param options each with a market volatility
 * @param approximation the normal volatility of each option, from values of the parameters
 */
record VolatilityFit(
    List<PricedOption> options,
    List<BoundedParameter> parameters,
    Function<double[], SwaptionModel> model,
    Fit.Terms approximation) {
  private static final int MOST_CORRECTIONS = 8;

  /** The corrections stop when no gap moves by this much: a thousandth of a basis point. */
  private static final double SETTLED = 1e-7;

  /** A time value under this is rounding, and has no volatility. */
  private static final double ROUNDING = 1e-13;

  /** The best fit that is reached from any of several starting values. */
  Fit from(List<double[]> starts) {
    double[] gaps = new double[options.size()];
    double[] market =
        options.stream().mapToDouble(option -> option.marketVolatility().orElseThrow()).toArray();
    Fit.Terms errors =
        values -> {
          double[] found = approximation.at(values);
          Arrays.setAll(found, i -> (found[i] + gaps[i]) / market[i] - 1);
          return found;
        };
    double[] best =
        starts.stream()
            .map(start -> LevenbergMarquardt.minimum(parameters, start, errors))
            .min(Comparator.comparingDouble(errors::squares))
            .orElseThrow();
    for (int round = 0; round < MOST_CORRECTIONS && measure(gaps, best) > SETTLED; round++) {
      best = LevenbergMarquardt.minimum(parameters, best, errors);
    }
    return Fit.leastSquaresAt(parameters, best, errors);
  }

  /** Sets the gaps at some values, and returns the largest change. */
  private double measure(double[] gaps, double[] values) {
    SwaptionModel exact = model.apply(values);
    double[] approximate = approximation.at(values);
    double change = 0;
    for (int i = 0; i < gaps.length; i++) {
      PricedOption option = options.get(i);
      double price = option.price(exact);
      double gap =
          option.timeValue(price) < ROUNDING ? 0 : option.volatility(price) - approximate[i];
      change = Math.max(change, Math.abs(gap - gaps[i]));
      gaps[i] = gap;
    }
    return change;
  }
}

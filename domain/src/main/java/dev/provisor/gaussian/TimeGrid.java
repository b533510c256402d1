package dev.provisor.gaussian;

import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.RateStep;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The points of each year. Nothing is watched in the first six months, so they take one step, with
 * the law that the scheme's own steps would give. Point 0 ends that step and opens the window. The
 * steps of the window end at points 1 to {@code steps}, the last of which is the year end.
 *
 * @param firstHalf the step up to point 0
 * @param step one step of the window
 * @param window all the steps of the window at once
 * @param rateIntegrals the integral of the expected rate from today, by year and by point
 */
record TimeGrid(
    GaussianRate rates,
    Scheme scheme,
    RateStep firstHalf,
    RateStep step,
    RateStep window,
    int steps,
    double[][] rateIntegrals) {

  static TimeGrid of(GaussianModel model, int stepsPerYear) {
    GaussianRate rates = model.rates();
    boolean euler = model.scheme().euler();
    double length = 1.0 / stepsPerYear;
    int skipped = stepsPerYear / 2;
    int steps = stepsPerYear - skipped;
    double[] expected = rates.eulerExpected(length, euler ? stepsPerYear * model.years() : 0);
    double[] integrals = new double[stepsPerYear * model.years() + 1];
    for (int k = 1; k < integrals.length; k++) {
      integrals[k] =
          euler ? integrals[k - 1] + expected[k - 1] * length : rates.expectedIntegral(k * length);
    }
    IntFunction<RateStep> over =
        count ->
            euler
                ? RateStep.euler(rates.speed(), rates.volatility(), length, count)
                : RateStep.exact(rates.speed(), rates.volatility(), count * length);
    return new TimeGrid(
        rates,
        model.scheme(),
        over.apply(skipped),
        over.apply(1),
        over.apply(steps),
        steps,
        IntStream.rangeClosed(1, model.years())
            .mapToObj(
                year ->
                    Arrays.copyOfRange(
                        integrals, year * stepsPerYear - steps, year * stepsPerYear + 1))
            .toArray(double[][]::new));
  }

  /** Whether the barrier is also watched between the points, and at point 0. */
  boolean bridged() {
    return scheme.bridged();
  }

  /** Over a single Euler step the rate is constant, so its integral needs no draw. */
  boolean isOneEulerStep(RateStep taken) {
    return scheme.euler() && taken.length() <= step.length();
  }

  RateStep stepInto(int point) {
    return point == 0 ? firstHalf : step;
  }

  double rateIntegral(int year, int point) {
    return rateIntegrals[year][point];
  }

  /** Returns the mean of a log price at a point of a year, under the scheme's steps. */
  double mean(LogPrice price, int year, int point) {
    return price.mean(year + 1 - (steps - point) * step.length(), rateIntegral(year, point));
  }
}

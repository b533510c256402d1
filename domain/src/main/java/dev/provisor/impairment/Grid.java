package dev.provisor.impairment;

import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.RateStep;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The points of a year. Nothing is watched in the first six months, so one lead step crosses them,
 * with the law that the method's own steps would give. Point 0 ends the lead; the window's steps
 * end at points 1 to {@code steps}.
 *
 * @param window all of its steps at once
 * @param rateIntegrals the integral of the expected rate at each point of each year
 */
record Grid(
    GaussianRate rates,
    Method method,
    RateStep lead,
    RateStep step,
    RateStep window,
    int steps,
    double[][] rateIntegrals) {
  /** The relative bias that the automatic steps aim to stay under. */
  private static final double TOLERANCE = 1e-4;

  private static final int MOST_AUTOMATIC_STEPS = 32;

  static Grid of(PddModel model, int stepsPerYear) {
    GaussianRate rates = model.gaussian();
    boolean euler = model.method().isEuler();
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
    return new Grid(
        rates,
        model.method(),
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

  /** Those of the method, or the fewest that keep the bridge's bias within the tolerance. */
  static int stepsPerYear(PddModel model) {
    if (model.method().stepsPerYear().isPresent()) {
      return model.method().stepsPerYear().get();
    }
    int steps = 2;
    while (steps < MOST_AUTOMATIC_STEPS && bridgeBias(model, steps) > TOLERANCE) {
      steps += 2;
    }
    return steps;
  }

  /**
   * A rough bound on the relative bias of the bridge, which takes the rate as constant over a step.
   * The rate bends the path by its noise and by its expected change; both count against the line's
   * own volatility. A line with none moves smoothly, and is watched well enough at the points.
   */
  static double bridgeBias(PddModel model, int stepsPerYear) {
    double volatility =
        model.logPrices().stream()
            .filter(price -> price.exposure() > 0 && !price.isCertain())
            .mapToDouble(price -> Math.max(1e-3, price.line().volatility()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    GaussianRate rates = model.gaussian();
    double length = 1.0 / stepsPerYear;
    double sag = 0;
    for (int year = 0; year < model.years(); year++) {
      for (int step = stepsPerYear / 2; step < stepsPerYear; step++) {
        double from = year + step * length;
        double chord = (rates.expectedIntegral(from) + rates.expectedIntegral(from + length)) / 2;
        sag = Math.max(sag, Math.abs(chord - rates.expectedIntegral(from + length / 2)));
      }
    }
    double noise = rates.volatility() * length / volatility;
    return 0.03 * noise * noise + 0.3 * sag / volatility;
  }

  /** Whether the barrier is also watched between the points, and at point 0. */
  boolean bridged() {
    return method.name() != Method.Name.NAIVE;
  }

  /** Such a step of the rate needs no second draw. */
  boolean isOneEulerStep(RateStep taken) {
    return method.isEuler() && taken.length() <= step.length();
  }

  RateStep into(int point) {
    return point == 0 ? lead : step;
  }

  double rateIntegral(int year, int point) {
    return rateIntegrals[year][point];
  }

  /** The expected change of a log price from today to a point of a year, both from 0. */
  double growth(LogPrice price, int year, int point) {
    return price.growth(year + 1 - (steps - point) * step.length(), rateIntegral(year, point));
  }
}

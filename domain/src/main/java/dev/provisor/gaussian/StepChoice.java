package dev.provisor.gaussian;

import dev.provisor.rates.GaussianRate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Chooses the steps of exact paths under continuous monitoring. Their one bias is that the Brownian
 * bridge takes the integral of the rate as a straight line over a step. For a step h and a line of
 * volatility sigma, the relative bias of the PDD is about
 *
 * <pre>CURVATURE_BIAS gap / sigma + RANDOM_RATE_BIAS (rate volatility x h / sigma)^2</pre>
 *
 * where gap is the distance at mid-step between the integral of the expected rate and its chord.
 * docs/fast-estimator.md derives both terms, and compares them with measured biases.
 */
public final class StepChoice {
  /** A tenth of the default target of 0.1%. */
  private static final double TOLERATED_BIAS = 1e-4;

  private static final int MOST_STEPS = 32;

  /**
   * The gap is a parabola, so it acts as a move of the barrier by its mean, 2/3 of its height. A
   * move of the log barrier by sigma changes the PDD by about 0.45 of itself when the barrier is at
   * cost, and 2/3 x 0.45 = 0.3. A barrier on the threshold can give several times more.
   */
  private static final double CURVATURE_BIAS = 0.3;

  /**
   * A random rate adds (rate volatility x h / sigma)^2 / 30 to the deviation of the bridge, and the
   * bridge is worth a move of the log barrier by 0.5826 sigma sqrt(h). At h = 1/2, for a sensitive
   * PDD that a move by sigma changes by 2.2 times itself, the product is 0.03.
   */
  private static final double RANDOM_RATE_BIAS = 0.03;

  /** A line with less volatility moves smoothly, and counts as if it had this much. */
  private static final double LEAST_VOLATILITY = 1e-3;

  private final GaussianModel model;

  /** By half the steps a year. Each is worked out when it is first needed. */
  private final double[] chordGaps = new double[MOST_STEPS / 2 + 1];

  public StepChoice(GaussianModel model) {
    this.model = model;
    Arrays.fill(chordGaps, Double.NaN);
  }

  /**
   * Returns the steps a year of each line: the scheme's, or else the least even number whose bias
   * is tolerated, up to 32.
   */
  public int[] ofLines() {
    return model.positions().stream()
        .mapToInt(position -> fewest(steps -> bias(position, chordGap(steps), steps)))
        .toArray();
  }

  /** Whether the random part of the rate's integral may be taken as linear over six months. */
  public static boolean toleratesHalfYears(GaussianRate rates, double volatility) {
    return ofRandomRate(rates, volatility, 2) <= TOLERATED_BIAS;
  }

  /** Returns the most that any line takes. */
  public int most() {
    return Arrays.stream(ofLines()).max().orElseThrow();
  }

  /**
   * Returns the steps a year for the portfolio's total. A line's bias weighs in it as the bound on
   * its charges does, so a line that is small or out of reach sets no steps for the others.
   */
  public int ofTotal() {
    int most = 0;
    for (int horizon : model.horizons()) {
      double[] weights =
          model.positions().stream().mapToDouble(p -> model.mostCharged(p, horizon)).toArray();
      most = Math.max(most, fewest(steps -> meanBias(weights, steps)));
    }
    return most;
  }

  /** Returns the estimate above, for the line that it is largest on. */
  public double largestBias(int stepsPerYear) {
    double gap = largestChordGap(stepsPerYear);
    return model.positions().stream()
        .mapToDouble(position -> bias(position, gap, stepsPerYear))
        .max()
        .orElseThrow();
  }

  private int fewest(IntToDoubleFunction bias) {
    if (model.scheme().stepsPerYear().isPresent()) {
      return model.scheme().stepsPerYear().get();
    }
    int steps = 2;
    while (steps < MOST_STEPS && bias.applyAsDouble(steps) > TOLERATED_BIAS) {
      steps += 2;
    }
    return steps;
  }

  private double meanBias(double[] weights, int steps) {
    double sum = 0;
    double total = 0;
    for (int line = 0; line < weights.length; line++) {
      sum += weights[line] * bias(model.positions().get(line), chordGap(steps), steps);
      total += weights[line];
    }
    return total == 0 ? 0 : sum / total;
  }

  private double bias(Position position, double gap, int stepsPerYear) {
    LogPrice price = position.logPrice();
    if (price.exposure() == 0 || position.isCertain()) {
      return 0;
    }
    double volatility = Math.max(LEAST_VOLATILITY, price.volatility() / Math.abs(price.exposure()));
    return ofRandomRate(model.rates(), volatility, stepsPerYear)
        + CURVATURE_BIAS * gap / volatility;
  }

  private static double ofRandomRate(GaussianRate rates, double volatility, int stepsPerYear) {
    double ratio =
        rates.volatility() * (1.0 / stepsPerYear) / Math.max(LEAST_VOLATILITY, volatility);
    return RANDOM_RATE_BIAS * ratio * ratio;
  }

  private double chordGap(int stepsPerYear) {
    if (Double.isNaN(chordGaps[stepsPerYear / 2])) {
      chordGaps[stepsPerYear / 2] = largestChordGap(stepsPerYear);
    }
    return chordGaps[stepsPerYear / 2];
  }

  private double largestChordGap(int stepsPerYear) {
    GaussianRate rates = model.rates();
    double length = 1.0 / stepsPerYear;
    double gap = 0;
    for (int year = 0; year < model.years(); year++) {
      for (int step = stepsPerYear / 2; step < stepsPerYear; step++) {
        double from = year + step * length;
        double chord = (rates.expectedIntegral(from) + rates.expectedIntegral(from + length)) / 2;
        gap = Math.max(gap, Math.abs(chord - rates.expectedIntegral(from + length / 2)));
      }
    }
    return gap;
  }
}

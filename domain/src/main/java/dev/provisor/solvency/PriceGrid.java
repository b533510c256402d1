package dev.provisor.solvency;

import dev.provisor.stats.DiffusionStep;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * A guarantee's values on evenly spaced log prices, stepped back from maturity. The values at both
 * ends stay fixed.
 */
final class PriceGrid {
  /** Rannacher's start: the first steps are implicit, to damp the kink of the payoff. */
  private static final int DAMPED_STEPS = 2;

  private final double centre;
  private final double spacing;
  private final double[] values;

  PriceGrid(Guarantee guarantee, double centre, int side, double spacing) {
    this.centre = centre;
    this.spacing = spacing;
    values = new double[2 * side + 1];

    double drift = guarantee.logReturn().mean();
    double middle = FastMath.log(guarantee.units() * centre / guarantee.strike()) + drift;
    Arrays.setAll(values, i -> guarantee.strike() * cellMean(middle + (i - side) * spacing));
  }

  /** Goes from maturity to the guarantee's date, over which the log price has this variance. */
  void diffuse(Pde.Scheme scheme, double variance, int steps) {
    double[] diffusionRates = new double[values.length];
    Arrays.fill(diffusionRates, 1, diffusionRates.length - 1, 1 / (2 * spacing * spacing));
    DiffusionStep step = new DiffusionStep(diffusionRates, diffusionRates, variance / steps);
    for (int taken = 0; taken < steps; taken++) {
      if (scheme == Pde.Scheme.EXPLICIT) {
        step.explicit(values);
      } else if (taken < DAMPED_STEPS) {
        step.damped(values);
      } else {
        step.crankNicolson(values);
      }
    }
  }

  /** Linear between the points. */
  double at(double price) {
    int last = values.length - 1;
    double place = Math.max(0, Math.min(last, last / 2.0 + FastMath.log(price / centre) / spacing));
    int left = Math.min(last - 1, (int) place);
    return values[left] + (place - left) * (values[left + 1] - values[left]);
  }

  /**
   * The mean of (1 - e^y)+ over a cell: averaging the payoff keeps the error of second order,
   * wherever the strike lies.
   */
  private double cellMean(double y) {
    double from = Math.min(0, y - spacing / 2);
    double length = Math.min(0, y + spacing / 2) - from;
    return (length - FastMath.exp(from) * FastMath.expm1(length)) / spacing;
  }
}

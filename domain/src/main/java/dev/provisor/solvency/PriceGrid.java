package dev.provisor.solvency;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** A guarantee's values on evenly spaced log prices, stepped back from maturity. Its ends stay. */
final class PriceGrid {
  private final double centre;
  private final double spacing;
  private final double[] values;
  private final double[] carried;
  private final double[] ratios;

  PriceGrid(Guarantee guarantee, double centre, int side, double spacing) {
    this.centre = centre;
    this.spacing = spacing;
    values = new double[2 * side + 1];
    carried = new double[values.length];
    ratios = new double[values.length];
    double drift = -guarantee.deviation() * guarantee.deviation() / 2;
    double middle = FastMath.log(guarantee.units() * centre / guarantee.strike()) + drift;
    Arrays.setAll(values, i -> guarantee.strike() * cellMean(middle + (i - side) * spacing));
  }

  /**
   * One step of the theta scheme, solved by Thomas's algorithm.
   *
   * @param implicit 0 for the explicit scheme, 1/2 for Crank-Nicolson, 1 for the implicit one
   */
  void diffuse(double variance, double implicit) {
    double weight = variance / (2 * spacing * spacing);
    double pull = implicit * weight;
    int last = values.length - 1;
    carried[0] = values[0];
    for (int i = 1; i < last; i++) {
      carried[i] = values[i] + (weight - pull) * (values[i - 1] - 2 * values[i] + values[i + 1]);
    }
    if (implicit == 0) {
      System.arraycopy(carried, 0, values, 0, last);
      return;
    }
    for (int i = 1; i < last; i++) {
      double pivot = 1 + pull * (2 - ratios[i - 1]);
      ratios[i] = pull / pivot;
      carried[i] = (carried[i] + pull * carried[i - 1]) / pivot;
    }
    for (int i = last - 1; i > 0; i--) {
      values[i] = carried[i] + ratios[i] * values[i + 1];
    }
  }

  /** Linear between the points. */
  double at(double price) {
    int last = values.length - 1;
    double place = Math.max(0, Math.min(last, last / 2.0 + FastMath.log(price / centre) / spacing));
    int left = Math.min(last - 1, (int) place);
    return values[left] + (place - left) * (values[left + 1] - values[left]);
  }

  /** The mean of (1 - e^y)+ over a cell: the error then falls evenly, wherever the kink lies. */
  private double cellMean(double y) {
    double from = Math.min(0, y - spacing / 2);
    double length = Math.min(0, y + spacing / 2) - from;
    return (length - FastMath.exp(from) * FastMath.expm1(length)) / spacing;
  }
}

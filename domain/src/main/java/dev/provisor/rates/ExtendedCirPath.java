package dev.provisor.rates;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/** A path of the CIR factor, with the shift that fits it to today's curve. */
final class ExtendedCirPath implements RatePath {
  private final ExtendedCir model;
  private final RatePath factor;
  private final double length;
  private final double[] shifts;
  private final double[] shiftIntegrals;

  /** For each term, what the shift alone discounts from each step. */
  private final Map<Double, double[]> shiftDiscounts = new HashMap<>();

  private int now;

  ExtendedCirPath(ExtendedCir model, double length, int steps, double riskPrice) {
    this.model = model;
    this.length = length;
    factor = model.factor().path(length, steps, riskPrice);
    shifts = new double[steps + 1];
    shiftIntegrals = new double[steps + 1];
    Arrays.setAll(shifts, k -> model.shift(k * length));
    Arrays.setAll(shiftIntegrals, k -> model.shiftIntegral(k * length));
  }

  @Override
  public int draws() {
    return factor.draws();
  }

  @Override
  public void restart() {
    factor.restart();
    now = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    factor.advance(normals, from);
    now++;
  }

  @Override
  public double rate() {
    return shifts[now] + factor.rate();
  }

  @Override
  public double integral() {
    return shiftIntegrals[now] + factor.integral();
  }

  @Override
  public double zeroCoupon(double term) {
    return shiftDiscounts.computeIfAbsent(term, this::discounts)[now] * factor.zeroCoupon(term);
  }

  private double[] discounts(double term) {
    double[] discounts = new double[shifts.length];
    Arrays.setAll(
        discounts, k -> FastMath.exp(shiftIntegrals[k] - model.shiftIntegral(k * length + term)));
    return discounts;
  }
}

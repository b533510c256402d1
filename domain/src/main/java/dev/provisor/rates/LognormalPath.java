package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.util.FastMath;

/** A {@link LognormalFactor} about the long-run mean of ln(r - shift). */
final class LognormalPath implements RatePath {
  private final ShiftedLognormal model;
  private final LognormalFactor factor;
  private final double length;
  private final double logMean;
  private final Map<Double, UnivariateFunction> bonds = new HashMap<>();
  private double integral;

  LognormalPath(ShiftedLognormal model, double length, double riskPrice) {
    Require.that(
        model.halfLife() >= length,
        "rates.halfLife",
        message("rates.shortHalfLife", model.halfLife(), length));
    this.model = model;
    this.length = length;
    logMean = model.logMean();
    factor =
        new LognormalFactor(
            model.speed(), model.logVariance(), model.centredInitial(), length, riskPrice);
  }

  @Override
  public int draws() {
    return LognormalFactor.DRAWS;
  }

  @Override
  public void restart() {
    factor.restart();
    integral = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    integral += length * (model.shift() + factor.advance(logMean, normals, from));
  }

  @Override
  public double rate() {
    return model.shift() + FastMath.exp(logMean + factor.value());
  }

  @Override
  public double integral() {
    return integral;
  }

  @Override
  public double zeroCoupon(double term) {
    UnivariateFunction bond =
        bonds.computeIfAbsent(term, t -> new LognormalGrid(model).value(rate -> 1, t));
    return Math.max(Double.MIN_NORMAL, bond.value(factor.value()));
  }
}

package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * The exact transitions of x = ln(r - shift) and of its average over a step. To second order, the
 * average rate over the step is shift + exp(average + v / 2), where v is the mean square of x about
 * its average.
 */
final class LognormalPath implements RatePath {
  private final ShiftedLognormal model;
  private final RateStep step;
  private final double riskPriceShift;
  private final double start;
  private final double logMean;
  private final double varianceInStep;
  private final Map<Double, UnivariateFunction> bonds = new HashMap<>();
  private double centred;
  private double integral;

  LognormalPath(ShiftedLognormal model, double length, double riskPrice) {
    Require.that(
        model.halfLife() >= length,
        "rates.halfLife",
        message("rates.shortHalfLife", model.halfLife(), length));
    this.model = model;
    step = RateStep.exact(model.speed(), model.logVolatility(), length);
    riskPriceShift = riskPrice * Math.sqrt(length);
    start = model.centredInitial();
    logMean = model.logMean();
    // v = move^2 / 12 + varianceInStep. The first term is that of a straight line, and the second
    // is the constant that gives v its exact mean under the long-run law of x.
    Decay decay = new Decay(model.speed());
    double decayIntegral = decay.integral(length);
    double averageVariance = 2 * decay.secondIntegral(length) / (length * length);
    varianceInStep =
        model.logVariance() * (1 - averageVariance - model.speed() * decayIntegral / 6);
    centred = start;
  }

  @Override
  public int draws() {
    return 2;
  }

  @Override
  public void restart() {
    centred = start;
    integral = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    double shock = normals[from] + riskPriceShift;
    double average = step.integral().at(centred, shock, normals[from + 1]) / step.length();
    double move = step.rate().at(centred, shock, normals[from + 1]) - centred;
    double aboveShift = FastMath.exp(logMean + average + (varianceInStep + move * move / 12) / 2);
    integral += step.length() * (model.shift() + aboveShift);
    centred += move;
  }

  @Override
  public double rate() {
    return model.shift() + FastMath.exp(logMean + centred);
  }

  @Override
  public double integral() {
    return integral;
  }

  @Override
  public double zeroCoupon(double term) {
    UnivariateFunction bond =
        bonds.computeIfAbsent(term, t -> new LognormalGrid(model).value(rate -> 1, t));
    return Math.max(Double.MIN_NORMAL, bond.value(centred));
  }
}

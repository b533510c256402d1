package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * The exact transitions of x = ln(r - shift) and of its average over a step. The integral of the
 * rate adds, to second order, the scatter of x about that average.
 */
final class LognormalPath implements RatePath {
  private final ShiftedLognormal model;
  private final RateStep step;
  private final double lean;
  private final double start;
  private final double level;
  private final double scatter;
  private final Map<Double, UnivariateFunction> bonds = new HashMap<>();
  private double gap;
  private double integral;

  LognormalPath(ShiftedLognormal model, double length, double riskPrice) {
    Require.that(
        model.halfLife() >= length,
        "rates.halfLife",
        message("rates.shortHalfLife", model.halfLife(), length));
    this.model = model;
    step = RateStep.exact(model.speed(), model.logVolatility(), length);
    lean = riskPrice * Math.sqrt(length);
    start = model.gap();
    level = model.logMean();
    // The mean square of x about its average, less what the move over the step explains, is set so
    // that it is right in the long run.
    Decay decay = new Decay(model.speed());
    double load = decay.integral(length);
    double averageVariance = 2 * decay.secondIntegral(length) / (length * length);
    scatter = model.logVariance() * (1 - averageVariance - model.speed() * load / 6);
    gap = start;
  }

  @Override
  public int draws() {
    return 2;
  }

  @Override
  public void restart() {
    gap = start;
    integral = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    double shock = normals[from] + lean;
    double average = step.integral().at(gap, shock, normals[from + 1]) / step.length();
    double move = step.rate().at(gap, shock, normals[from + 1]) - gap;
    double height = FastMath.exp(level + average + (scatter + move * move / 12) / 2);
    integral += step.length() * (model.shift() + height);
    gap += move;
  }

  @Override
  public double rate() {
    return model.shift() + FastMath.exp(level + gap);
  }

  @Override
  public double integral() {
    return integral;
  }

  @Override
  public double zeroCoupon(double term) {
    UnivariateFunction bond =
        bonds.computeIfAbsent(term, t -> new LognormalGrid(model).value(rate -> 1, t));
    return Math.max(Double.MIN_NORMAL, bond.value(gap));
  }
}

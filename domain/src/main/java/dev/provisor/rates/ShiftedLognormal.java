package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import org.apache.commons.math3.util.FastMath;

/**
 * A rate whose distance from a lower bound is lognormal: r = shift + exp(x), with dx = speed
 * (logMean - x) dt + logVolatility dW. These three are set so that the rate has the given
 * half-life, and the given mean and deviation in the long run.
 */
public record ShiftedLognormal(
    @Key(doc = "Rate today.") double initial,
    @Key(doc = "Long-run mean of the rate.") double mean,
    @Key(doc = "Long-run standard deviation of the rate.") double deviation,
    @Key(doc = "Years in which half of a gap to the long-run level closes.") double halfLife,
    @Key(doc = "Lower bound, never reached. Make it negative to allow negative rates.")
        double shift)
    implements ShortRate {
  /** The largest deviation / (mean - shift). Beyond it, the upper tail is too heavy to use. */
  public static final double WIDEST = 2;

  public ShiftedLognormal {
    Require.rate(initial, "initial");
    Require.rate(mean, "mean");
    Require.rate(shift, "shift");
    Require.that(
        shift + 1e-6 < Math.min(initial, mean), "shift", message("rates.highShift", shift));
    Require.fraction(deviation, 1e-6, WIDEST * (mean - shift), "deviation");
    Require.between(halfLife, 0.1, 200, "halfLife");
  }

  /** The speed of mean reversion of x. */
  public double speed() {
    return FastMath.log(2) / halfLife;
  }

  /** The long-run variance of x: ln(1 + (deviation / (mean - shift))^2). */
  public double logVariance() {
    double ratio = deviation / (mean - shift);
    return FastMath.log1p(ratio * ratio);
  }

  /** The long-run mean of x. */
  public double logMean() {
    return FastMath.log(mean - shift) - logVariance() / 2;
  }

  /** The volatility of x. */
  public double logVolatility() {
    return Math.sqrt(2 * speed() * logVariance());
  }

  @Override
  public double logDiscount(double maturity) {
    return FastMath.log(new LognormalGrid(this).value(rate -> 1, maturity).value(centredInitial()));
  }

  @Override
  public double forward(double maturity) {
    return new LognormalGrid(this).value(rate -> rate, maturity).value(centredInitial())
        / discount(maturity);
  }

  @Override
  public RatePath path(double length, int steps, double riskPrice) {
    return new LognormalPath(this, length, riskPrice);
  }

  @Override
  public Moments moments(double time, double riskPrice) {
    Decay decay = new Decay(speed());
    double variance = 2 * speed() * logVariance() * decay.variance(time);
    double centre =
        centredInitial() * decay.left(time) + riskPrice * logVolatility() * decay.integral(time);
    double aboveShift = FastMath.exp(logMean() + centre + variance / 2);
    return new Moments(shift + aboveShift, aboveShift * aboveShift * FastMath.expm1(variance));
  }

  @Override
  public Message describe() {
    return message("rates.shiftedLognormal", initial, shift, mean, deviation, halfLife);
  }

  /** x today, less its long-run mean. */
  double centredInitial() {
    return FastMath.log(initial - shift) - logMean();
  }
}

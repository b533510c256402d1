package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import org.apache.commons.math3.util.FastMath;

/**
 * Cox, Ingersoll and Ross: dr = speed (mean - r) dt + volatility sqrt(r) dW. The market price of
 * risk is the given figure times sqrt(r), which keeps the model in its family.
 */
public record Cir(
    @Key(doc = "Value today. The model cannot go below zero.") double initial,
    @Key(doc = "Level that it reverts to.") double mean,
    @Key(doc = "Speed of mean reversion, a year.") double speed,
    @Key(doc = "Factor of its square root in its volatility.") double volatility)
    implements ShortRate {
  public Cir {
    Require.that(!(initial < 0), "initial", message("rates.negativeCir", initial));
    Require.fraction(initial, 0, 1, "initial");
    Require.fraction(mean, 0, 1, "mean");
    Require.between(speed, 1e-4, 100, "speed");
    Require.fraction(volatility, 0, 1, "volatility");
  }

  /**
   * A zero-coupon bond of one term: ln P = intercept - duration r. The forward rate at that term is
   * forwardIntercept + forwardSlope r.
   */
  public record Bond(
      double intercept, double duration, double forwardIntercept, double forwardSlope) {
    public double logPrice(double rate) {
      return intercept - duration * rate;
    }

    public double forward(double rate) {
      return forwardIntercept + forwardSlope * rate;
    }
  }

  /**
   * The textbook bond price, rearranged so that it holds as the volatility goes to zero. With b =
   * (1 - exp(-gamma term)) / gamma and x = volatility^2 b / (gamma + speed), the duration is b / (1
   * - x) and the intercept is 2 speed mean (-b ln(1 - x) / x - term) / (gamma + speed).
   */
  public Bond bond(double term) {
    double variance = volatility * volatility;
    double gamma = Math.sqrt(speed * speed + 2 * variance);
    double b = new Decay(gamma).integral(term);
    double x = variance / (gamma + speed) * b;
    double duration = b / (1 - x);
    double logRatio = x == 0 ? 1 : -FastMath.log1p(-x) / x;
    return new Bond(
        2 * speed * mean / (gamma + speed) * (b * logRatio - term),
        duration,
        speed * mean * duration,
        1 - speed * duration - variance * duration * duration / 2);
  }

  @Override
  public double logDiscount(double maturity) {
    return bond(maturity).logPrice(initial);
  }

  @Override
  public double forward(double maturity) {
    return bond(maturity).forward(initial);
  }

  @Override
  public RatePath path(double length, int steps, double riskPrice) {
    return new CirPath(this, length, decay(riskPrice));
  }

  @Override
  public Moments moments(double time, double riskPrice) {
    Decay decay = decay(riskPrice);
    double fromInitial = initial * decay.left(time);
    double fromMean = speed * mean * decay.integral(time);
    return new Moments(
        fromInitial + fromMean,
        volatility * volatility * decay.integral(time) * (fromInitial + fromMean / 2));
  }

  @Override
  public Message describe() {
    return message("rates.shortRateFollows", phrase());
  }

  /** The model and its parameters, without saying whether it is a rate or an intensity. */
  public Message phrase() {
    return message(
        "rates.cir", initial, mean, speed, volatility, 2 * speed * mean >= volatility * volatility);
  }

  private Decay decay(double riskPrice) {
    Require.that(riskPrice * volatility <= speed, "rates.speed", message("rates.explodes", speed));
    return new Decay(speed - riskPrice * volatility);
  }
}

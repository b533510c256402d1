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

  /** At one term, ln P = level - load r, and the forward rate is base + slope r. */
  public record Bond(double level, double load, double base, double slope) {
    public double logPrice(double rate) {
      return level - load * rate;
    }

    public double forward(double rate) {
      return base + slope * rate;
    }
  }

  /** The usual formula, rearranged so that it holds as the volatility goes to zero. */
  public Bond bond(double term) {
    double variance = volatility * volatility;
    double gamma = Math.sqrt(speed * speed + 2 * variance);
    double reach = new Decay(gamma).integral(term);
    double bend = variance / (gamma + speed) * reach;
    double load = reach / (1 - bend);
    double stretch = bend == 0 ? 1 : -FastMath.log1p(-bend) / bend;
    return new Bond(
        2 * speed * mean / (gamma + speed) * (reach * stretch - term),
        load,
        speed * mean * load,
        1 - speed * load - variance * load * load / 2);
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
    double kept = initial * decay.left(time);
    double gained = speed * mean * decay.integral(time);
    return new Moments(
        kept + gained, volatility * volatility * decay.integral(time) * (kept + gained / 2));
  }

  @Override
  public Message describe() {
    return message("rates.shortRateFollows", phrase());
  }

  /** The model and its parameters, whatever it stands for. */
  public Message phrase() {
    return message(
        "rates.cir", initial, mean, speed, volatility, 2 * speed * mean >= volatility * volatility);
  }

  private Decay decay(double riskPrice) {
    Require.that(riskPrice * volatility <= speed, "rates.speed", message("rates.explodes", speed));
    return new Decay(speed - riskPrice * volatility);
  }
}

package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;

/**
 * G2++: r = phi(t) + x + y, with dx = -speed x dt + volatility dW1, dy = -speed2 y dt + volatility2
 * dW2 and dW1 dW2 = correlation dt. The factors start at zero, and phi reprices today's curve.
 *
 * <p>The shock of the rates, which other risks are correlated with and which bears the market price
 * of risk, is that of the ten-year zero-coupon rate. The short rate's own would not do: with the
 * usual correlation near -1, it can move against every long rate.
 */
public record G2(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "Speed of mean reversion of the first factor, a year.") double speed,
    @Key(doc = "Absolute volatility of the first factor, a year.") double volatility,
    @Key(doc = "Speed of mean reversion of the second factor, a year.") double speed2,
    @Key(doc = "Absolute volatility of the second factor, a year.") double volatility2,
    @Key(doc = "Correlation of the two factors' Brownian motions.") double correlation)
    implements ShortRate, SwaptionModel, CurveFitted {
  /** The term of the zero-coupon rate whose shock is the shock of the rates. */
  private static final double SHOCK_TERM = 10;

  /** The volatility of each factor times its correlation with the shock of the rates. */
  record ShockLoadings(double first, double second) {}

  public G2 {
    Vasicek.checkDynamics(speed, volatility);
    Require.between(speed2, 0, 100, "speed2");
    Require.fraction(volatility2, 0, 0.25, "volatility2");
    Require.between(correlation, -1, 1, "correlation");
  }

  @Override
  public double initial() {
    return forward(0);
  }

  @Override
  public RatePath path(double length, int steps, double riskPrice) {
    return new G2Path(this, length, steps, riskPrice);
  }

  @Override
  public Moments moments(double time, double riskPrice) {
    ShockLoadings loadings = shockLoadings();
    double premium =
        loadings.first * first().integral(time) + loadings.second * second().integral(time);
    return new Moments(
        forward(time) + convexity(time) + riskPrice * premium, factors(time).variance(1, 1));
  }

  @Override
  public double integralVariance(double time) {
    return volatility * volatility * first().integralVariance(time)
        + volatility2 * volatility2 * second().integralVariance(time)
        + 2 * covarianceRate() * first().integralCovariance(second(), time);
  }

  @Override
  public double integralCovariance(double time) {
    ShockLoadings loadings = shockLoadings();
    return loadings.first * first().secondIntegral(time)
        + loadings.second * second().secondIntegral(time);
  }

  @Override
  public double payerOption(Swap swap, double strike) {
    return new GaussianSwaption(swap, strike, curve.fitted())
        .price(first(), second(), factors(swap.start()));
  }

  /** The covariance matrix of x and y at a future time. */
  public FactorCovariance factors(double time) {
    return new FactorCovariance(
        volatility * volatility * first().variance(time),
        volatility2 * volatility2 * second().variance(time),
        covarianceRate() * new Decay(speed + speed2).integral(time));
  }

  @Override
  public Message describe() {
    return message(
        "rates.g2", speed, volatility, speed2, volatility2, correlation, curve.describe());
  }

  Decay first() {
    return new Decay(speed);
  }

  Decay second() {
    return new Decay(speed2);
  }

  /** The covariance of dx and dy, a year. */
  double covarianceRate() {
    return correlation * volatility * volatility2;
  }

  /** phi less today's forward rate: half the variance, a year, of the bond that matures then. */
  double convexity(double time) {
    return instantaneous().variance(first().integral(time), second().integral(time)) / 2;
  }

  ShockLoadings shockLoadings() {
    double onFirst = first().integral(SHOCK_TERM);
    double onSecond = second().integral(SHOCK_TERM);
    FactorCovariance moves = instantaneous();
    double deviation = Math.sqrt(moves.variance(onFirst, onSecond));
    // Factors that cancel leave the ten-year rate still: the shock is then that of the first.
    return deviation <= 1e-6 * volatility * onFirst
        ? new ShockLoadings(volatility, correlation * volatility2)
        : new ShockLoadings(
            moves.withFirst(onFirst, onSecond) / deviation,
            moves.withSecond(onFirst, onSecond) / deviation);
  }

  private FactorCovariance instantaneous() {
    return new FactorCovariance(
        volatility * volatility, volatility2 * volatility2, covarianceRate());
  }
}

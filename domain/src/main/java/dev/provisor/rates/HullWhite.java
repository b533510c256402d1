package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.text.Message;
import java.util.stream.IntStream;

/**
 * Hull and White: dr = (theta(t) - speed r) dt + volatility dW, where theta is set so that the
 * model reprices today's curve. Then E[r(t)] = f(t) + (volatility B(t))^2 / 2, where f is today's
 * forward rate and B(t) = (1 - exp(-speed t)) / speed.
 */
public record HullWhite(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "Speed of mean reversion, a year.", orElse = "0.05", assumed = true) double speed,
    @Key(doc = "Absolute volatility of the rate, a year.", orElse = "0.01", assumed = true)
        double volatility)
    implements GaussianRate, CurveFitted {
  public HullWhite {
    Vasicek.checkDynamics(speed, volatility);
  }

  @Override
  public double initial() {
    return curve.fitted().forward(0);
  }

  @Override
  public double logDiscount(double maturity) {
    return CurveFitted.super.logDiscount(maturity);
  }

  @Override
  public double forward(double maturity) {
    return CurveFitted.super.forward(maturity);
  }

  @Override
  public double expected(double time) {
    double bondVolatility = volatility * new Decay(speed).integral(time);
    return curve.fitted().forward(time) + bondVolatility * bondVolatility / 2;
  }

  @Override
  public double expectedIntegral(double time) {
    return integralVariance(time) / 2 - curve.fitted().logDiscount(time);
  }

  /** Each step takes its mean rate, so that the steps still add up to the curve. */
  @Override
  public double[] eulerExpected(double length, int steps) {
    double[] integrals =
        IntStream.rangeClosed(0, steps).mapToDouble(k -> expectedIntegral(k * length)).toArray();
    return IntStream.range(0, steps)
        .mapToDouble(k -> (integrals[k + 1] - integrals[k]) / length)
        .toArray();
  }

  @Override
  public Message describe() {
    return message("rates.hullWhite", speed, volatility, curve.describe());
  }
}

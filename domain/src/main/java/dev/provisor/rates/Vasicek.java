package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.stream.DoubleStream;

/** Short rate dr = speed (mean - r) dt + volatility dW. A speed of zero gives a Brownian rate. */
public record Vasicek(
    @Key(doc = "Short rate today.", orElse = "0.02", assumed = true) double initial,
    @Key(doc = "Level that the rate reverts to.", orElse = "0.025", assumed = true) double mean,
    @Key(doc = "Speed of mean reversion, a year.", orElse = "0.2", assumed = true) double speed,
    @Key(doc = "Absolute volatility of the rate, a year.", orElse = "0.01", assumed = true)
        double volatility)
    implements GaussianRate {
  public Vasicek {
    check(initial, mean, speed, volatility);
  }

  /** Checks the four keys of any Ornstein-Uhlenbeck process: a rate, a spread or inflation. */
  public static void check(double initial, double mean, double speed, double volatility) {
    Require.rate(initial, "initial");
    Require.rate(mean, "mean");
    checkDynamics(speed, volatility);
  }

  /** The bounds on the keys speed and volatility of any Gaussian rate. */
  public static void checkDynamics(double speed, double volatility) {
    Require.between(speed, 0, 100, "speed");
    Require.fraction(volatility, 0, 0.25, "volatility");
  }

  public static Vasicek constant(double rate) {
    return new Vasicek(rate, rate, 0, 0);
  }

  @Override
  public double expected(double time) {
    return mean + (initial - mean) * new Decay(speed).left(time);
  }

  @Override
  public double expectedIntegral(double time) {
    return mean * time + (initial - mean) * new Decay(speed).integral(time);
  }

  @Override
  public double[] eulerExpected(double length, int steps) {
    return DoubleStream.iterate(initial, rate -> rate + speed * (mean - rate) * length)
        .limit(steps)
        .toArray();
  }

  @Override
  public Message describe() {
    if (volatility == 0 && (speed == 0 || mean == initial)) {
      return message("rates.constant", initial);
    }
    return message("rates.vasicek", phrase());
  }

  /** The parameters in words, without saying whether they are those of a rate or a spread. */
  public Message phrase() {
    return message("rates.vasicekParameters", initial, mean, speed, volatility);
  }
}

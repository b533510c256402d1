package dev.provisor.scenarios;

import dev.provisor.rates.Curve;
import dev.provisor.rates.RateShocks;
import dev.provisor.rates.TermStructure;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Moves scenarios onto another curve of today, by Brigo and Mercurio's deterministic shift. With
 * s(T) the logarithm of the new price of maturity T over the old, the deflator gains s(t), the bond
 * from t to T gains s(T) - s(t), and the short rate loses s'(t). This is free of arbitrage under
 * any model, and keeps absolute volatilities. For Gaussian rates it is the model fitted to the new
 * curve.
 *
 * @param given the new curve, where it is not that of the standard formula
 */
public record CurveShock(Direction direction, RateShocks standard, Optional<Curve> given) {
  /** The slope of s is taken over the next day, since the standard shocks have corners. */
  private static final double DAY = 1.0 / 365;

  public enum Direction {
    UP,
    DOWN
  }

  /** The shocked zero-coupon rate of a maturity, compounded once a year. */
  double annualRate(TermStructure central, double maturity) {
    if (given.isPresent()) {
      return given.get().fitted().annualRate(maturity);
    }
    double rate = central.annualRate(maturity);
    return direction == Direction.UP
        ? standard.raised(rate, maturity)
        : standard.lowered(rate, maturity);
  }

  /** For one thread. */
  ShiftedPath.Shift shift(Economy economy) {
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator s = time -> known.computeIfAbsent(time, t -> logRatio(economy.rates(), t));
    double perYear = economy.stepsPerYear();
    return new ShiftedPath.Shift() {
      @Override
      public double rate(int step) {
        return -logZeroCoupon(step, DAY) / DAY;
      }

      @Override
      public double logDeflator(int step) {
        return s.applyAsDouble(step / perYear);
      }

      @Override
      public double logZeroCoupon(int step, double term) {
        return s.applyAsDouble(step / perYear + term) - logDeflator(step);
      }
    };
  }

  private double logRatio(TermStructure central, double maturity) {
    return maturity == 0
        ? 0
        : -maturity * FastMath.log1p(annualRate(central, maturity)) - central.logDiscount(maturity);
  }
}

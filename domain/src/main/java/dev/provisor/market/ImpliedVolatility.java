package dev.provisor.market;

import dev.provisor.rates.Swap;
import dev.provisor.rates.TermStructure;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The volatility at which a formula gives a price. Prices are those of calls, paid at expiry:
 * divide today's price by the discount factor, or by the annuity for a swaption. For a put, add
 * forward - strike. The result is empty if no volatility gives the price, as under the intrinsic
 * value.
 */
public final class ImpliedVolatility {
  private static final double FIRST_TRY = 0.01;
  private static final double HIGHEST = 1e6;

  private ImpliedVolatility() {}

  /** Bachelier's, also called normal. */
  public static OptionalDouble normal(double call, double forward, double strike, double expiry) {
    return of(call, v -> new Bachelier(forward, v * v * expiry).call(strike));
  }

  /** Bachelier's, from today's price of the option to pay a fixed rate on a swap. */
  public static OptionalDouble normal(double price, Swap swap, double strike, TermStructure curve) {
    return normal(price / swap.annuity(curve), swap.rate(curve), strike, swap.start());
  }

  /** Black's, also called lognormal. */
  public static OptionalDouble black(double call, double forward, double strike, double expiry) {
    return of(call, v -> new Black(forward, v * v * expiry).call(strike));
  }

  /** Inverts any price that rises with the volatility, such as that of a cap. */
  public static OptionalDouble of(double price, DoubleUnaryOperator priceAt) {
    if (!(price >= priceAt.applyAsDouble(0))) {
      return OptionalDouble.empty();
    }
    for (double high = FIRST_TRY; high < HIGHEST; high *= 4) {
      if (priceAt.applyAsDouble(high) > price) {
        return OptionalDouble.of(
            new BrentSolver(1e-14, 1e-14, 0)
                .solve(1000, v -> priceAt.applyAsDouble(v) - price, 0, high));
      }
    }
    return OptionalDouble.empty();
  }
}

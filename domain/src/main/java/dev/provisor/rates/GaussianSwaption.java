package dev.provisor.rates;

import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * The option to pay a fixed rate, when one or two normal factors move every bond at the start of
 * the swap.
 *
 * <p>With one factor z, a flow worth v today is worth v exp(-s z - s^2 / 2) at the start, in
 * today's money, and the option is exercised on a set of z that its ends define (Jamshidian). The
 * price is the sum of v N(z + s) between those ends. With two factors, z is the direction in which
 * the swap's value moves. The other direction hardly matters, so a few Gauss-Hermite points
 * integrate it, even at a correlation of -1.
 */
final class GaussianSwaption {
  private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(8);

  /** A standard normal variable lies beyond this with a negligible probability, 2e-33. */
  private static final double NORMAL_BOUND = 12;

  private static final int MOST_ITERATIONS = 100;

  private final double period;

  /** Today's value of each flow: the notional received at the start, then the payments. */
  private final double[] values;

  /** The flow whose sign no other has: the first, or the last if the strike is negative. */
  private final int lone;

  GaussianSwaption(Swap swap, double strike, TermStructure curve) {
    period = swap.period();
    values = new double[swap.payments() + 1];
    for (int i = 0; i < values.length; i++) {
      double flow = i == 0 ? 1 : -strike * period - (i == swap.payments() ? 1 : 0);
      values[i] = flow * curve.discount(swap.date(i));
    }
    lone = strike < 0 ? swap.payments() : 0;
  }

  /** Under one factor, of this standard deviation at the start. */
  double price(Decay decay, double deviation) {
    return price(values, Arrays.stream(durations(decay)).map(b -> deviation * b).toArray());
  }

  /** Under two factors, of this covariance at the start. */
  double price(Decay first, Decay second, FactorCovariance factors) {
    double[] onX = durations(first);
    double[] onY = durations(second);
    double swapOnX = 0;
    double swapOnY = 0;
    for (int i = 0; i < values.length; i++) {
      swapOnX -= values[i] * onX[i];
      swapOnY -= values[i] * onY[i];
    }
    double deviation = Math.sqrt(factors.variance(swapOnX, swapOnY));
    if (deviation == 0) {
      return Math.max(0, Arrays.stream(values).sum());
    }
    double xAlong = factors.withFirst(swapOnX, swapOnY) / deviation;
    double yAlong = factors.withSecond(swapOnX, swapOnY) / deviation;
    double[] along = new double[values.length];
    Arrays.setAll(along, i -> onX[i] * xAlong + onY[i] * yAlong);
    if (values.length == 2) {
      return price(values, along);
    }
    double xAcross = swapOnY * Math.sqrt(factors.determinant()) / deviation;
    double yAcross = -swapOnX * Math.sqrt(factors.determinant()) / deviation;
    double[] moved = new double[values.length];
    return HERMITE.integrate(
            point -> {
              for (int i = 0; i < moved.length; i++) {
                double across = onX[i] * xAcross + onY[i] * yAcross;
                moved[i] = values[i] * FastMath.exp(-across * (Math.sqrt(2) * point + across / 2));
              }
              return price(moved, along);
            })
        / Math.sqrt(Math.PI);
  }

  private double price(double[] flows, double[] deviations) {
    if (flows[flows.length - 1] >= 0) {
      return Arrays.stream(flows).sum();
    }
    double bound = NORMAL_BOUND + Arrays.stream(deviations).map(Math::abs).max().orElseThrow();
    Balance balance = new Balance(flows, deviations, lone);
    double low = balance.firstRoot(-bound, bound);
    double high = low == bound ? bound : balance.firstRoot(bound, low);
    // The lone flow outweighs the others between low and high. It is received if it is the first.
    double price = 0;
    for (int i = 0; i < flows.length; i++) {
      double overLow = low == -bound ? 1 : Gaussian.cdf(-low - deviations[i]);
      double overHigh = high == bound && low < bound ? 0 : Gaussian.cdf(-high - deviations[i]);
      price += flows[i] * (lone == 0 ? overLow - overHigh : 1 - overLow + overHigh);
    }
    return Math.max(0, price);
  }

  private double[] durations(Decay decay) {
    double one = decay.integral(period);
    double left = decay.left(period);
    double[] durations = new double[values.length];
    for (int i = 1; i < durations.length; i++) {
      durations[i] = one + left * durations[i - 1];
    }
    return durations;
  }

  /**
   * The log of the other flows over the lone one, as a function of z. It is convex, so it is
   * negative on one interval, and Newton's method reaches each end from outside.
   */
  private static final class Balance {
    private final double[] intercepts;
    private final double[] slopes;

    Balance(double[] flows, double[] deviations, int lone) {
      intercepts = new double[flows.length];
      slopes = new double[flows.length];
      for (int i = 0; i < flows.length; i++) {
        slopes[i] = deviations[lone] - deviations[i];
        intercepts[i] =
            i == lone
                ? Double.NEGATIVE_INFINITY
                : FastMath.log(Math.abs(flows[i] / flows[lone]))
                    + slopes[i] * (deviations[lone] + deviations[i]) / 2;
      }
    }

    /** The first z on the way at which it is zero or less; {@code to} if there is none. */
    double firstRoot(double from, double to) {
      double z = from;
      for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < slopes.length; i++) {
          largest = Math.max(largest, intercepts[i] + slopes[i] * z);
        }
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < slopes.length; i++) {
          double term = FastMath.exp(intercepts[i] + slopes[i] * z - largest);
          sum += term;
          slope += term * slopes[i];
        }
        double value = largest + FastMath.log(sum);
        if (value <= 0) {
          return z;
        }
        double step = -value * sum / slope;
        double share = step / (to - z);
        if (!(share > 0 && share < 1)) {
          return to;
        }
        z += step;
        // The price is at its maximum in z, so its error is the square of this one.
        if (Math.abs(step) < 1e-7) {
          break;
        }
      }
      return z;
    }
  }
}

package dev.provisor.liability;

import org.apache.commons.math3.util.FastMath;

/**
 * The run-off of a reserve of 1, summed over paths. Discounted, the reserve in force is W(t) =
 * exp(integral of (served rate - r - intensity)), and surrender pays intensity x W dt, so no
 * surrender date is drawn. The spread's integral is exact; the guarantee's top-up and the intensity
 * follow the trapezoid rule.
 */
final class RunOff {
  private final RunOffTerms terms;
  private final int stride;
  private final double length;

  /** What is in force at each point, and what has been surrendered by then. */
  final Flows discounted;

  final Flows nominal;

  /** Sums at the points of the grid, read linearly between them. */
  record Flows(double length, double[] inForce, double[] surrendered) {
    double inForceAt(double time) {
      return at(inForce, time);
    }

    double surrenderedBy(double time) {
      return at(surrendered, time);
    }

    /** All that a contract of this maturity pays. */
    double total(double maturity) {
      return surrenderedBy(maturity) + inForceAt(maturity);
    }

    private double at(double[] sums, double time) {
      int left = Math.min(sums.length - 2, (int) (time / length));
      return sums[left] + (time / length - left) * (sums[left + 1] - sums[left]);
    }
  }

  /**
   * Starts with no path.
   *
   * @param stride how many of the scenario's steps make one
   */
  RunOff(RunOffTerms terms, EuroScenario scenario, int stride) {
    this.terms = terms;
    this.stride = stride;
    length = scenario.length * stride;
    int points = (scenario.rate.length - 1) / stride + 1;
    discounted = new Flows(length, new double[points], new double[points]);
    nominal = new Flows(length, new double[points], new double[points]);
  }

  void follow(EuroScenario path) {
    double floor = terms.guaranteedRate().orElse(Double.NEGATIVE_INFINITY);
    double topUp = topUp(floor, path, 0);
    double intensity = terms.intensity(path.spread[0] + topUp);
    double inForce = 1;
    double surrendered = 0;
    double paid = 0;
    discounted.inForce[0]++;
    nominal.inForce[0]++;
    for (int point = 1; point < discounted.inForce.length; point++) {
      int end = point * stride;
      double nextTopUp = topUp(floor, path, end);
      double nextIntensity = terms.intensity(path.spread[end] + nextTopUp);
      double leaving = length * (intensity + nextIntensity) / 2;
      double earned = path.spreadIntegral[end] - path.spreadIntegral[end - stride];
      double growth = earned + length * (topUp + nextTopUp) / 2 - leaving;
      double average = inForce * meanOfExp(growth);
      inForce += growth * average;
      surrendered += leaving * average;
      paid += leaving * average * (path.accrual[end - stride] + path.accrual[end]) / 2;
      discounted.inForce[point] += inForce;
      discounted.surrendered[point] += surrendered;
      nominal.inForce[point] += inForce * path.accrual[end];
      nominal.surrendered[point] += paid;
      topUp = nextTopUp;
      intensity = nextIntensity;
    }
  }

  private static double topUp(double floor, EuroScenario path, int point) {
    double shortfall = floor - path.rate[point] - path.spread[point];
    return shortfall > 0 ? shortfall : 0;
  }

  /** (e^x - 1) / x. The series is within 2e-12 of it. */
  private static double meanOfExp(double x) {
    return Math.abs(x) < 0.04
        ? 1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720)))))
        : FastMath.expm1(x) / x;
  }
}

package dev.provisor.rates;

/**
 * How a Gaussian deviation y and its integral move over one step. With u the Brownian increment
 * over the step, scaled to variance 1, and e an independent standard normal, each is {@code carry y
 * + shock u + residual e}. Two draws are enough, because the three noises are linearly dependent.
 *
 * @param rate y at the end of the step
 * @param integral the integral of y over the step
 */
public record RateStep(double length, Response rate, Response integral) {
  public record Response(double carry, double shock, double residual) {
    public double at(double deviation, double u, double e) {
      return carry * deviation + shock * u + residual * e;
    }
  }

  /** The exact transition of dy = -speed y dt + volatility dW. */
  public static RateStep exact(double speed, double volatility, double length) {
    Decay decay = new Decay(speed);
    double root = Math.sqrt(length);
    double load = decay.integral(length);
    double shock = decay.secondIntegral(length) / root;
    double residual = Math.sqrt(Math.max(0, decay.integralVariance(length) - shock * shock));
    return new RateStep(
        length,
        new Response(decay.left(length), volatility * load / root, -volatility * speed * residual),
        new Response(load, volatility * shock, volatility * residual));
  }

  /** Several Euler steps taken at once: the same law as taking them one by one. */
  public static RateStep euler(double speed, double volatility, double length, int steps) {
    double carry = 1;
    double load = 0;
    double carries = 0;
    double loads = 0;
    double squares = 0;
    for (int k = 0; k < steps; k++) {
      carries += carry;
      loads += load;
      squares += load * load;
      load += length * carry;
      carry *= 1 - speed * length;
    }
    double scale = volatility * Math.sqrt(length / Math.max(1, steps));
    double residual = scale * Math.sqrt(Math.max(0, steps * squares - loads * loads));
    return new RateStep(
        steps * length,
        new Response(carry, scale * carries, -speed * residual),
        new Response(load, scale * loads, residual));
  }
}

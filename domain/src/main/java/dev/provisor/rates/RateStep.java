package dev.provisor.rates;

/**
 * How a Gaussian deviation y and its integral move over one step. With u the Brownian increment
 * over the step, scaled to variance 1, and e an independent standard normal, each is {@code carry y
 * + shock u + residual e}. Two draws are enough, because the move of y, its integral and the
 * Brownian increment are tied by dy = -speed y dt + volatility dW.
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
    double integralCarry = decay.integral(length);
    double shock = decay.secondIntegral(length) / root;
    double residual = Math.sqrt(Math.max(0, decay.integralVariance(length) - shock * shock));
    return new RateStep(
        length,
        new Response(
            decay.left(length), volatility * integralCarry / root, -volatility * speed * residual),
        new Response(integralCarry, volatility * shock, volatility * residual));
  }

  /** Several Euler steps taken at once: the same law as taking them one by one. */
  public static RateStep euler(double speed, double volatility, double length, int steps) {
    double carry = 1;
    double integralCarry = 0;
    double carries = 0;
    double integralCarries = 0;
    double squares = 0;
    for (int k = 0; k < steps; k++) {
      carries += carry;
      integralCarries += integralCarry;
      squares += integralCarry * integralCarry;
      integralCarry += length * carry;
      carry *= 1 - speed * length;
    }
    double scale = volatility * Math.sqrt(length / Math.max(1, steps));
    double residual =
        scale * Math.sqrt(Math.max(0, steps * squares - integralCarries * integralCarries));
    return new RateStep(
        steps * length,
        new Response(carry, scale * carries, -speed * residual),
        new Response(integralCarry, scale * integralCarries, residual));
  }
}

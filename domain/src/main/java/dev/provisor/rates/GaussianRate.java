package dev.provisor.rates;

/**
 * A short rate that is a known curve plus a deviation y, with dy = -speed y dt + volatility dW and
 * y(0) = 0. {@link RateStep} moves the deviation.
 */
public sealed interface GaussianRate extends ShortRate, SwaptionModel permits Vasicek, HullWhite {
  double speed();

  double volatility();

  /** The expected short rate. */
  double expected(double time);

  /** The integral of the expected short rate from today. */
  double expectedIntegral(double time);

  /** The expected rate at the start of each of a number of Euler steps. */
  double[] eulerExpected(double length, int steps);

  @Override
  default double integralVariance(double time) {
    return volatility() * volatility() * new Decay(speed()).integralVariance(time);
  }

  @Override
  default double integralCovariance(double time) {
    return volatility() * new Decay(speed()).secondIntegral(time);
  }

  @Override
  default double payerOption(Swap swap, double strike) {
    Decay decay = new Decay(speed());
    return new GaussianSwaption(swap, strike, this)
        .price(decay, volatility() * Math.sqrt(decay.variance(swap.start())));
  }

  @Override
  default RatePath path(double length, int steps, double riskPrice) {
    return new GaussianPath(this, length, steps, riskPrice);
  }

  @Override
  default double logDiscount(double maturity) {
    return integralVariance(maturity) / 2 - expectedIntegral(maturity);
  }

  @Override
  default double forward(double maturity) {
    double bondVolatility = volatility() * new Decay(speed()).integral(maturity);
    return expected(maturity) - bondVolatility * bondVolatility / 2;
  }

  @Override
  default Moments moments(double time, double riskPrice) {
    Decay decay = new Decay(speed());
    return new Moments(
        expected(time) + riskPrice * volatility() * decay.integral(time),
        volatility() * volatility() * decay.variance(time));
  }
}

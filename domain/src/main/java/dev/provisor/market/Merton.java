package dev.provisor.market;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.FastMath;

/**
 * Merton's jump diffusion: dX = -(volatility^2 / 2 + compensation) dt + volatility dW + J dN, where
 * N is a Poisson process and each jump J is normal.
 */
public record Merton(
    @Key(doc = "Volatility of the price between jumps, a year.") double volatility,
    @Key(doc = "Expected number of jumps a year.") double jumpIntensity,
    @Key(doc = "Mean of a jump of the log price.", orElse = "0") double jumpMean,
    @Key(doc = "Standard deviation of a jump of the log price.") double jumpDeviation)
    implements AssetModel {
  public Merton {
    Require.volatility(volatility, "volatility");
    Require.between(jumpIntensity, 0, 100, "jumpIntensity");
    Require.fraction(jumpMean, -2, 1, "jumpMean");
    Require.fraction(jumpDeviation, 0, 1, "jumpDeviation");
  }

  @Override
  public Step step(double length) {
    return new MertonStep(this, length);
  }

  @Override
  public double logMean(double time) {
    return jumpIntensity * jumpMean - jumpCompensation(1) - volatility * volatility / 2;
  }

  @Override
  public double logVariance(double time) {
    double ofJumps = jumpIntensity * (jumpMean * jumpMean + jumpDeviation * jumpDeviation);
    return volatility * volatility + ofJumps;
  }

  /** jumpIntensity (E[exp(beta J)] - 1). */
  @Override
  public double jumpCompensation(double beta) {
    return jumpIntensity * FastMath.expm1(logJumpFactor(beta));
  }

  /** Given the number of jumps, the price is lognormal. */
  @Override
  public double put(Black diffusion, double strike, double expiry) {
    double[] counts = counts(expiry);
    double value = 0;
    for (int n = 0; n < counts.length; n++) {
      double growth = Math.min(500, n * logJumpFactor(1) - jumpCompensation(1) * expiry);
      double variance = diffusion.variance() + n * jumpDeviation * jumpDeviation;
      value +=
          counts[n] * new Black(diffusion.forward() * FastMath.exp(growth), variance).put(strike);
    }
    return value;
  }

  @Override
  public Message describe() {
    return message("market.merton", volatility, jumpIntensity, jumpMean, jumpDeviation);
  }

  /** ln E[exp(beta J)]. */
  private double logJumpFactor(double beta) {
    return beta * jumpMean + beta * beta * jumpDeviation * jumpDeviation / 2;
  }

  /** The probability of each number of jumps, as far as any matters. */
  public double[] counts(double time) {
    double mean = jumpIntensity * time;
    if (mean == 0) {
      return new double[] {1};
    }
    PoissonDistribution law = new PoissonDistribution(null, mean, 1e-12, 1);
    return IntStream.range(0, (int) (mean + 9 * Math.sqrt(mean) + 12))
        .mapToDouble(law::probability)
        .toArray();
  }
}

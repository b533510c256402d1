package dev.provisor.market;

import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.stats.Gaussian;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.FastMath;

/** A lognormal price whose logarithm also takes normal jumps, at the times of a Poisson process. */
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
  public int draws() {
    return 3;
  }

  /** The second normal gives the number of jumps, by inversion, and the third their sum. */
  @Override
  public Step step(double length) {
    Step diffusion = new BlackScholes(volatility).step(length);
    double compensation = compensation() * length;
    double[] thresholds = counts(length);
    double below = 0;
    for (int n = 0; n < thresholds.length; n++) {
      below += thresholds[n];
      thresholds[n] = Gaussian.quantile(Math.min(1, below));
    }
    return (normals, from) -> {
      int jumps = 0;
      while (jumps < thresholds.length - 1 && normals[from + 1] > thresholds[jumps]) {
        jumps++;
      }
      double sum = jumps * jumpMean + Math.sqrt(jumps) * jumpDeviation * normals[from + 2];
      return diffusion.logReturn(normals, from) + sum - compensation;
    };
  }

  @Override
  public double logMean() {
    return jumpIntensity * jumpMean - compensation() - volatility * volatility / 2;
  }

  @Override
  public double logVariance() {
    return volatility * volatility
        + jumpIntensity * (jumpMean * jumpMean + jumpDeviation * jumpDeviation);
  }

  /** Given the number of jumps, the price is lognormal. */
  @Override
  public double put(Black diffusion, double strike, double expiry) {
    double[] counts = counts(expiry);
    double value = 0;
    for (int n = 0; n < counts.length; n++) {
      double growth = Math.min(500, n * logJumpFactor() - compensation() * expiry);
      double variance = diffusion.variance() + n * jumpDeviation * jumpDeviation;
      value +=
          counts[n] * new Black(diffusion.forward() * FastMath.exp(growth), variance).put(strike);
    }
    return value;
  }

  @Override
  public String describe() {
    return String.format(
        "Merton with volatility %s and %s jumps a year, of mean %s and deviation %s",
        Names.percent(volatility),
        Names.of(jumpIntensity),
        Names.percent(jumpMean),
        Names.percent(jumpDeviation));
  }

  private double logJumpFactor() {
    return jumpMean + jumpDeviation * jumpDeviation / 2;
  }

  /** What the jumps add to the expected return, a year. */
  private double compensation() {
    return jumpIntensity * FastMath.expm1(logJumpFactor());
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

package dev.provisor.market;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Decay;
import dev.provisor.stats.Quadrature;
import dev.provisor.text.Message;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Heston's stochastic volatility: dX = -v/2 dt + sqrt(v) dW, and dv = speed (meanVariance - v) dt +
 * volatilityOfVariance sqrt(v) dZ, with dW dZ = correlation dt. The variance may touch zero:
 * Feller's condition is not needed.
 */
public record Heston(
    @Key(doc = "Variance today: the square of the volatility.") double variance,
    @Key(doc = "Level that the variance reverts to.") double meanVariance,
    @Key(doc = "Speed of mean reversion of the variance, a year.") double speed,
    @Key(doc = "Factor of its square root in the volatility of the variance.")
        double volatilityOfVariance,
    @Key(doc = "Correlation between the price and its variance.") double correlation)
    implements AssetModel {
  /** The formulas divide by the volatility of the variance. This much changes no price. */
  private static final double LEAST_VOLATILITY = 1e-7;

  /** A gamma law of a larger shape is as good as a constant. */
  private static final double NEARLY_CERTAIN = 1e6;

  private static final int MOST_PANELS = 20_000;
  private static final double NEGLIGIBLE = 1e-13;

  public Heston {
    Require.between(variance, 0, 4, "variance");
    Require.between(meanVariance, 0, 4, "meanVariance");
    Require.between(speed, 0, 30, "speed");
    Require.between(volatilityOfVariance, 0, 3, "volatilityOfVariance");
    Require.fraction(correlation, -1, 1, "correlation");
  }

  @Override
  public double volatility() {
    return Math.sqrt(meanVariance);
  }

  @Override
  public boolean hasConstantVolatility() {
    return false;
  }

  /** E[sqrt(v)] halfway, with v taken to follow the gamma law of its mean and variance. */
  @Override
  public double meanVolatility(double from, double to) {
    Decay decay = new Decay(speed);
    double time = (from + to) / 2;
    double kept = variance * decay.left(time);
    double gained = meanVariance * speed * decay.integral(time);
    double mean = kept + gained;
    double shape = mean * mean / (xi() * xi() * decay.integral(time) * (kept + gained / 2));
    return shape > 0 && shape < NEARLY_CERTAIN
        ? Math.sqrt(mean / shape)
            * FastMath.exp(Gamma.logGamma(shape + 0.5) - Gamma.logGamma(shape))
        : Math.sqrt(mean);
  }

  @Override
  public Step step(double length) {
    return new HestonStep(this, length);
  }

  @Override
  public double logMean(double time) {
    return -(meanVariance + (variance - meanVariance) * new Decay(speed).integral(time) / time) / 2;
  }

  /**
   * The mean over s of E[v(s)] (1 - correlation g + g^2 / 4), where g = volatilityOfVariance (1 -
   * exp(-speed (time - s))) / speed is what a shock at s adds to the integrated variance.
   */
  @Override
  public double logVariance(double time) {
    Decay decay = new Decay(speed);
    return Quadrature.integral(
        s -> {
          double g = volatilityOfVariance * decay.integral(time - s);
          double expected = meanVariance + (variance - meanVariance) * decay.left(s);
          return expected * (1 - correlation * g + g * g / 4) / time;
        },
        0,
        time,
        1 + (int) (speed * time / 2));
  }

  /**
   * Lewis's formula, as a correction to Black's: put = Black - sqrt(F K) / pi x the integral over u
   * > 0 of Re[exp(i u ln(F/K)) (phi(u - i/2) - Black's phi)] / (u^2 + 1/4).
   */
  @Override
  public double put(Black diffusion, double strike, double expiry) {
    double ofRates = Math.max(0, diffusion.variance() - meanVariance * expiry);
    Black black = new Black(diffusion.forward(), ofRates - 2 * logMean(expiry) * expiry);
    if (logMean(expiry) == 0 || strike <= 0) {
      return black.put(strike);
    }
    double moneyness = FastMath.log(black.forward() / strike);
    double width = 1 / Math.max(0.25, Math.max(Math.sqrt(black.variance()), Math.abs(moneyness)));
    double integral = 0;
    double from = 0;
    for (int panel = 0; panel < MOST_PANELS; panel++) {
      // The first panels are narrow, for the poles of phi near the origin.
      double to = from + Math.min(width, 0.5 + from / 2);
      integral +=
          Quadrature.integral(
              u -> {
                double square = u * u + 0.25;
                Complex phase = new Complex(-ofRates * square / 2, u * moneyness);
                double ours = logCharacteristic(u, expiry).add(phase).exp().getReal();
                double blacks = FastMath.exp(-black.variance() * square / 2);
                return (ours - blacks * FastMath.cos(u * moneyness)) / square;
              },
              from,
              to,
              1);
      from = to;
      if (FastMath.exp(logCharacteristic(to, expiry).getReal()) < NEGLIGIBLE * to
          && FastMath.exp(-black.variance() * to * to / 2) < NEGLIGIBLE * to) {
        break;
      }
    }
    double put = black.put(strike) - Math.sqrt(black.forward() * strike) / Math.PI * integral;
    return Math.max(put, Math.max(0, strike - black.forward()));
  }

  @Override
  public Message describe() {
    return message(
        "market.heston", variance, meanVariance, speed, volatilityOfVariance, correlation);
  }

  /** The volatility of the variance, kept off zero. */
  double xi() {
    return Math.max(LEAST_VOLATILITY, volatilityOfVariance);
  }

  /**
   * ln E[exp((i u + 1/2) X)], in the form of Albrecher and others, whose logarithm crosses no
   * branch cut. It is rearranged so that nothing cancels as the volatility of the variance goes to
   * zero.
   */
  private Complex logCharacteristic(double u, double time) {
    double xi = xi();
    double square = u * u + 0.25;
    Complex b = new Complex(speed - correlation * xi / 2, -correlation * xi * u);
    Complex d = b.multiply(b).add(xi * xi * square).sqrt();
    Complex root = b.add(d).reciprocal().multiply(-square);
    Complex g = root.multiply(xi * xi).divide(b.add(d));
    Complex left = d.multiply(-time).exp();
    Complex gone = Complex.ONE.subtract(left);
    Complex w = g.multiply(gone).divide(Complex.ONE.subtract(g));
    Complex log1p = w.abs() < 1e-5 ? w.subtract(w.multiply(w).divide(2)) : w.add(1).log();
    Complex ofMean = root.multiply(time).subtract(log1p.multiply(2 / (xi * xi)));
    Complex ofToday = root.multiply(gone).divide(Complex.ONE.subtract(g.multiply(left)));
    return ofMean.multiply(speed * meanVariance).add(ofToday.multiply(variance));
  }
}

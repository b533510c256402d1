package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * The shifted LIBOR market model with three factors, under the spot measure. The forward rate F of
 * each year k to k + 1 follows dF / (F + shift) = drift dt + volatility(t) shape(k - floor(t))
 * fixings(k) e . dW, where e is the unit vector of {@link LmmVolatility}, and the drift rules out
 * arbitrage. The numeraire rolls over one-year bonds.
 */
public record Lmm(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(
            doc = "Added to each forward rate to make it lognormal: 0.1 lets rates fall to -10%.",
            orElse = "0.1",
            assumed = true)
        double shift,
    @Key(
            doc = "Lognormal volatility of the shifted forward rates, period by period.",
            orElse = "[{\"until\": 1, \"volatility\": 0.06}]",
            assumed = true)
        @FromFile(FromFile.Layout.ROWS)
        List<PiecewiseVolatility.Period> volatilities,
    @Key(
            doc = "Multiples of that volatility, by the years left before a rate is fixed.",
            orElse = "[{\"term\": 1, \"multiple\": 1}]")
        @FromFile(FromFile.Layout.ROWS)
        List<Multiple> shape,
    @Key(
            doc = "Further multiples, by the years from today at which a rate is fixed.",
            orElse = "[{\"term\": 0, \"multiple\": 1}]")
        @FromFile(FromFile.Layout.ROWS)
        List<Multiple> fixings,
    @Key(
            doc = "Correlation of the nearest and the farthest forward rates. 1 leaves one factor.",
            orElse = "0.5",
            assumed = true)
        double correlation)
    implements RateModel, SwaptionModel, CurveFitted {
  /** The forward rates that are checked against the shift. */
  private static final int CHECKED_YEARS = 120;

  /** A point of a function that is geometric between its points and flat beyond them. */
  public record Multiple(
      @Key(doc = "Years before the rate is fixed.") double term,
      @Key(doc = "Multiple of the volatility.") double multiple) {
    public Multiple {
      Require.between(term, 0, 150, "term");
      Require.between(multiple, 0, 100, "multiple");
    }
  }

  public Lmm {
    checkShift(shift, curve);
    volatilities = PiecewiseVolatility.sorted(volatilities, "volatilities");
    Require.size(shape, 1, 150, "shape");
    shape = Maturities.sorted(shape, Multiple::term, "shape");
    Require.size(fixings, 1, 150, "fixings");
    fixings = Maturities.sorted(fixings, Multiple::term, "fixings");
    Require.fraction(correlation, -1, 1, "correlation");
  }

  /** Refuses a shift that leaves one of today's forward rates negative. */
  public static void checkShift(double shift, Curve curve) {
    Require.fraction(shift, 0, 1, "shift");
    double lowest = lowestForward(curve);
    Require.that(lowest + shift > 0, "shift", message("rates.lowShift", shift, lowest));
  }

  /** The lowest one-year forward rate of a curve. */
  public static double lowestForward(Curve curve) {
    TermStructure today = curve.fitted();
    double lowest = Double.POSITIVE_INFINITY;
    for (int year = 0; year < CHECKED_YEARS; year++) {
      lowest = Math.min(lowest, 1 / yearDiscount(today, year) - 1);
    }
    return lowest;
  }

  /** 1 / (1 + F), for today's forward rate F of a year. */
  static double yearDiscount(TermStructure today, int year) {
    return FastMath.exp(today.logDiscount(year + 1.0) - today.logDiscount(year));
  }

  /** The volatilities of the forward rates, by factor. */
  public LmmVolatility volatility() {
    return new LmmVolatility(shift, volatilities, shape, fixings, correlation);
  }

  @Override
  public double payerOption(Swap swap, double strike) {
    return new LmmSwaption(swap, curve.fitted()).payer(volatility(), strike);
  }

  @Override
  public boolean isGaussian() {
    return false;
  }

  /** That of the log of the numeraire, with the weights frozen at today's curve. */
  @Override
  public double integralVariance(double time) {
    double[][] bond = bondLoadings(time);
    PiecewiseVolatility level = new PiecewiseVolatility(volatilities);
    double sum = 0;
    for (int year = 0; year < time; year++) {
      sum += StatUtils.sumSq(bond[year]) * level.variance(year, Math.min(time, year + 1.0));
    }
    return sum;
  }

  @Override
  public double integralCovariance(double time) {
    return integralCovariance(0, time, time);
  }

  @Override
  public double integralCovariance(double from, double to, double time) {
    double[][] bond = bondLoadings(time);
    PiecewiseVolatility level = new PiecewiseVolatility(volatilities);
    double sum = 0;
    for (int year = (int) from; year < to; year++) {
      double start = Math.max(from, year);
      double end = Math.min(to, year + 1.0);
      sum += end > start ? bond[year][0] * level.mean(start, end) * (end - start) : 0;
    }
    return sum;
  }

  /** By year and factor, the loadings of the log of the numeraire over the price of a bond. */
  private double[][] bondLoadings(double maturity) {
    TermStructure today = curve.fitted();
    LmmVolatility volatility = volatility();
    double[][] bond = new double[(int) Math.ceil(maturity)][LmmVolatility.FACTORS];
    for (int k = 0; k < bond.length; k++) {
      double weight = volatility.weight(k, yearDiscount(today, k));
      for (int year = 0; year <= k; year++) {
        double exposure = weight * (Math.min(1, maturity - k) - (year == k ? 1 : 0));
        for (int factor = 0; factor < LmmVolatility.FACTORS; factor++) {
          bond[year][factor] += exposure * volatility.loadings(k - year)[factor];
        }
      }
    }
    return bond;
  }

  @Override
  public double initial() {
    return forward(0);
  }

  @Override
  public double logDiscount(double maturity) {
    return curve.fitted().logDiscount(maturity);
  }

  @Override
  public double forward(double maturity) {
    return curve.fitted().forward(maturity);
  }

  @Override
  public RatePath path(double length, int steps, double riskPrice) {
    return new LmmPath(curve.fitted(), volatility(), length, steps, riskPrice);
  }

  /** The law of the short rate has no closed form in this model. */
  @Override
  public boolean hasMoments() {
    return false;
  }

  @Override
  public Moments moments(double time, double riskPrice) {
    throw new UnsupportedOperationException("The market model has no moments in closed form");
  }

  @Override
  public Message describe() {
    return message(
        "rates.lmm",
        shift,
        new PiecewiseVolatility(volatilities).describe(),
        correlation,
        curve.describe());
  }
}

package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.commons.math3.util.FastMath;

/**
 * Black and Karasinski, with a lower bound: r = shift + level(t) exp(y), where dy = -speed y dt +
 * volatility dW and y(0) = 0. The level is found numerically, so as to reprice today's curve.
 */
public record BlackKarasinski(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "Speed of mean reversion of the logarithm, a year.") double speed,
    @Key(doc = "Volatility of the logarithm of the rate less its shift, a year.") double volatility,
    @Key(
            doc = "Lower bound, never reached. Make it negative to allow negative rates.",
            orElse = "0")
        double shift)
    implements ShortRate, CurveFitted {
  /** The largest long-run standard deviation of y. Beyond it, the upper tail is too heavy. */
  private static final double WIDEST = 2;

  /** The forward rates are held against the shift for this many years, the longest horizon. */
  private static final int CHECKED_YEARS = 150;

  /** A fit and its bond prices take up to seconds, and every batch needs them. */
  private static final Map<BlackKarasinski, BlackKarasinskiGrid> FITS =
      Collections.synchronizedMap(new WeakHashMap<>());

  public BlackKarasinski {
    Require.between(speed, 0.001, 5, "speed");
    Require.fraction(volatility, 1e-4, 2, "volatility");
    Require.rate(shift, "shift");
    double highest = WIDEST * Math.sqrt(2 * speed);
    Require.that(
        volatility <= highest, "volatility", message("rates.heavyTail", volatility, highest));
    TermStructure today = curve.fitted();
    for (int month = 0; month < CHECKED_YEARS * BlackKarasinskiGrid.MONTHS; month++) {
      BlackKarasinskiGrid.forwardOverShift(today, shift, month);
    }
  }

  @Override
  public double initial() {
    return forward(0);
  }

  @Override
  public RatePath path(double length, int steps, double riskPrice) {
    Require.that(
        speed * length <= FastMath.log(2),
        "rates.speed",
        message("rates.fastReversion", speed, FastMath.log(2) / length));
    return new BlackKarasinskiPath(this, length, steps, riskPrice);
  }

  @Override
  public Moments moments(double time, double riskPrice) {
    Decay decay = new Decay(speed);
    double variance = volatility * volatility * decay.variance(time);
    double centre = riskPrice * volatility * decay.integral(time);
    double aboveShift = grid().level(time) * FastMath.exp(centre + variance / 2);
    return new Moments(shift + aboveShift, aboveShift * aboveShift * FastMath.expm1(variance));
  }

  @Override
  public Message describe() {
    return message("rates.blackKarasinski", speed, volatility, shift, curve.describe());
  }

  /** The long-run variance of y. */
  double logVariance() {
    return volatility * volatility / (2 * speed);
  }

  BlackKarasinskiGrid grid() {
    return FITS.computeIfAbsent(this, BlackKarasinskiGrid::new);
  }
}

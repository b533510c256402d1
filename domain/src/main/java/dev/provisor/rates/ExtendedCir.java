package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.text.Message;

/**
 * CIR++: r = phi(t) + x, where x follows {@link Cir}. The shift phi is today's forward rate less
 * that of x alone, so the model reprices today's curve. The rate never falls under phi.
 */
public record ExtendedCir(
    @Key(doc = "Today's curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "The CIR process to which a shift is added, so as to reprice the curve.") Cir factor)
    implements ShortRate, CurveFitted {
  @Override
  public double initial() {
    return forward(0);
  }

  @Override
  public RatePath path(double length, int steps, double riskPrice) {
    return new ExtendedCirPath(this, length, steps, riskPrice);
  }

  @Override
  public Moments moments(double time, double riskPrice) {
    Moments law = factor.moments(time, riskPrice);
    return new Moments(shift(time) + law.mean(), law.variance());
  }

  @Override
  public Message describe() {
    return message("rates.extendedCir", curve.describe(), factor.phrase());
  }

  double shift(double time) {
    return forward(time) - factor.forward(time);
  }

  /** The integral of the shift from today. */
  double shiftIntegral(double time) {
    return factor.logDiscount(time) - logDiscount(time);
  }
}

package dev.provisor.rates;

/** A model that is given today's curve, and reprices it whatever its other parameters. */
public interface CurveFitted extends TermStructure {
  Curve curve();

  @Override
  default double logDiscount(double maturity) {
    return curve().fitted().logDiscount(maturity);
  }

  @Override
  default double forward(double maturity) {
    return curve().fitted().forward(maturity);
  }
}

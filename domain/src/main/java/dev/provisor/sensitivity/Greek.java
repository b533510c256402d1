package dev.provisor.sensitivity;

/** A first derivative of the PDD. */
public enum Greek {
  /** In the price. Gamma comes with it. */
  DELTA,
  /** In the volatility. */
  VEGA,
  /** In the short rate today, or in a parallel shift of the curve under Hull-White. */
  RHO,
  /** In the purchase cost. */
  COST
}

package dev.provisor.sensitivity;

/** A first derivative of the PDD. */
public enum Greek {
  /** In the price. Gamma comes with it. */
  DELTA,
  /** In the volatility. */
  VEGA,
  /** In the short rate today. */
  RHO,
  /** In the purchase cost. */
  COST
}

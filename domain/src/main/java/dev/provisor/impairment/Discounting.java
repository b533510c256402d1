package dev.provisor.impairment;

/** How the charge of year t is brought to today. It is discounted over t - 1 years. */
public enum Discounting {
  /** At today's short rate. */
  INITIAL_RATE,
  /** On today's zero-coupon curve. */
  CURVE,
  /** Along each path's own short rate. */
  PATH
}

package dev.provisor.scenarios;

/** The probability under which scenarios are drawn. */
public enum Measure {
  /** For market-consistent values: every asset is expected to earn the short rate. */
  RISK_NEUTRAL,
  /** For forecasts and risk: market prices of risk and drifts apply. */
  REAL_WORLD
}

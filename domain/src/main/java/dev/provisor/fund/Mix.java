package dev.provisor.fund;

/** Target shares of the market value of the assets. Bonds take the rest. */
public record Mix(double equity, double property, double cash) {
  double bonds() {
    return Math.max(0, 1 - equity - property - cash);
  }
}

package dev.provisor.gaussian;

/**
 * Today's price and the two levels of a position's trigger, each as ln(amount / cost). Paths hold
 * centred log prices, that is log prices less their mean, which keeps more digits in single
 * precision. So the levels are centred too before they are compared.
 */
record LogLevels(double start, double barrier, double closing) {
  static LogLevels of(Position position) {
    return new LogLevels(
        position.logMoneyness(), position.logBarrier(), position.logClosingLevel());
  }

  float centredBarrier(double mean) {
    return (float) (barrier - mean);
  }

  float centredClosing(double mean) {
    return (float) (closing - mean);
  }
}

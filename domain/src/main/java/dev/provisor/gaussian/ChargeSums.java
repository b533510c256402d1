package dev.provisor.gaussian;

/** Receives the sums, over some paths, of the figures of one line at one horizon. */
@FunctionalInterface
public interface ChargeSums {
  /**
   * Adds to the sums.
   *
   * @param pdd the discounted charges
   * @param probability the chance that the provision has risen
   * @param charges the undiscounted charges
   */
  void add(int line, int horizon, double pdd, double probability, double charges);
}

package dev.provisor.scenarios;

import java.util.function.DoubleSupplier;

/** The joint law of the securities' own shocks, each a standard normal. For one thread. */
public interface OwnShocks {
  /** Fills one shock for each security, from independent standard normals. */
  void draw(DoubleSupplier normals, double[] shocks);

  /**
   * Each security's correlation with one common factor. It ties their paths inside a window, where
   * the full law would cost too much at every look.
   */
  double[] commonFactor();

  static OwnShocks independent(int securities) {
    return new OwnShocks() {
      @Override
      public void draw(DoubleSupplier normals, double[] shocks) {
        for (int i = 0; i < shocks.length; i++) {
          shocks[i] = normals.getAsDouble();
        }
      }

      @Override
      public double[] commonFactor() {
        return new double[securities];
      }
    };
  }
}

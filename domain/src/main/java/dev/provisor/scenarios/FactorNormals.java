package dev.provisor.scenarios;

import dev.provisor.random.Seed;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * A stream of standard normals for each member of a group, tied by one factor: draw j of member i
 * is a(i) C(j) + sqrt(1 - a(i)^2) Z(i, j). A stream depends on the seed and the member alone, so it
 * can be opened only when it is needed, and bumped runs still share their random numbers.
 */
final class FactorNormals {
  private final double[] loadings;
  private Seed seed = new Seed(0);
  private DoubleSupplier commonSource = () -> 0;
  private double[] common = new double[16];
  private int drawn;

  FactorNormals(double[] loadings) {
    this.loadings = loadings;
  }

  void restart(Seed next) {
    seed = next;
    drawn = 0;
  }

  /** A member's stream, from its start. */
  DoubleSupplier of(int member) {
    DoubleSupplier own = seed.child(1L + member).normals(false);
    double loading = loadings[member];
    if (loading == 0) {
      return own;
    }
    double rest = Math.sqrt(1 - loading * loading);
    return new DoubleSupplier() {
      private int next;

      @Override
      public double getAsDouble() {
        return loading * common(next++) + rest * own.getAsDouble();
      }
    };
  }

  private double common(int position) {
    if (position == drawn) {
      if (drawn == 0) {
        commonSource = seed.child(0).normals(false);
      } else if (drawn == common.length) {
        common = Arrays.copyOf(common, 2 * drawn);
      }
      common[drawn++] = commonSource.getAsDouble();
    }
    return common[position];
  }
}

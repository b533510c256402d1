package dev.provisor.scenarios;

import dev.provisor.random.IndexedNormals;
import dev.provisor.random.Seed;

/**
 * Standard normals for each member of a group, tied by one factor: draw j of member i is a(i) C(j)
 * + sqrt(1 - a(i)^2) Z(i, j). A draw depends on the seed, the member and j alone, so it is made
 * only if it is needed, and bumped runs still share their random numbers.
 */
final class FactorNormals {
  private final IndexedNormals normals = new IndexedNormals();
  private final double[] loadings;
  private Seed seed = new Seed(0);
  private long common;
  private long own;
  private double onCommon;
  private double onOwn;

  FactorNormals(double[] loadings) {
    this.loadings = loadings;
  }

  void restart(Seed next) {
    seed = next;
    common = seed.child(0).value();
  }

  /** Chooses the member whose draws {@link #at} gives. */
  void select(int member) {
    own = seed.child(1L + member).value();
    onCommon = loadings[member];
    onOwn = Math.sqrt(1 - onCommon * onCommon);
  }

  double at(int position) {
    double draw = onOwn * normals.at(own, position);
    return onCommon == 0 ? draw : draw + onCommon * normals.at(common, position);
  }
}

package dev.provisor.copula;

import dev.provisor.stats.GammaLaw;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.TDistribution;

/** Normal draws divided by one common random scale, so that no two are ever independent. */
final class StudentCopula implements Copula {
  private final GaussianCopula gaussian;
  private final TDistribution student;
  private final GammaLaw halfChiSquare;

  StudentCopula(GaussianCopula gaussian, double freedom) {
    this.gaussian = gaussian;
    student = new TDistribution(null, freedom);
    halfChiSquare = new GammaLaw(freedom / 2);
  }

  @Override
  public void draw(DoubleSupplier normals, double[] shocks) {
    gaussian.draw(normals, shocks);
    double scale =
        Math.sqrt(2 * halfChiSquare.draw(normals.getAsDouble()) / student.getDegreesOfFreedom());
    for (int i = 0; i < shocks.length; i++) {
      double tail = student.cumulativeProbability(-Math.abs(shocks[i]) / scale);
      shocks[i] = Math.copySign(Ranks.normal(tail), shocks[i]);
    }
  }

  @Override
  public OptionalDouble kendall(int first, int second) {
    return gaussian.kendall(first, second);
  }

  @Override
  public boolean independent(int first, int second) {
    return false;
  }
}

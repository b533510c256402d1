package dev.provisor.copula;

import dev.provisor.stats.GammaLaw;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Student's copula: U(i) = T(X(i) / sqrt(S / n)), where X is correlated normals, S is chi-square
 * with n degrees of freedom, and T is Student's distribution function. All the shocks share S, so
 * no two are independent.
 */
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

package dev.provisor.copula;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * One Archimedean copula over all the shocks, drawn as Marshall and Olkin do: U(i) = psi(E(i) / V),
 * where V is the common frailty and the E(i) are independent standard exponentials.
 */
final class ExchangeableCopula implements Copula {
  private final double kendall;
  private final Archimedean formulas;
  private final ToDoubleFunction<DoubleSupplier> frailty;
  private final int sign;

  ExchangeableCopula(Family family, double kendall) {
    this.kendall = kendall;
    formulas = Archimedean.of(family, kendall);
    frailty = formulas.frailty();
    sign = family == Family.HRT ? -1 : 1;
  }

  @Override
  public void draw(DoubleSupplier normals, double[] shocks) {
    double common = frailty.applyAsDouble(normals);
    for (int i = 0; i < shocks.length; i++) {
      double exponential = -FastMath.log(Ranks.uniform(normals.getAsDouble()));
      shocks[i] = sign * Ranks.normal(formulas.psi(exponential / common));
    }
  }

  @Override
  public OptionalDouble kendall(int first, int second) {
    return OptionalDouble.of(kendall);
  }

  @Override
  public boolean independent(int first, int second) {
    return false;
  }
}

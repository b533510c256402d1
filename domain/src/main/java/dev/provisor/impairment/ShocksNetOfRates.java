package dev.provisor.impairment;

import dev.provisor.random.Loadings;
import dev.provisor.scenarios.OwnShocks;
import dev.provisor.stats.CorrelationMatrix;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * What is left of each security's shock X once that of the rates, R, is taken out: (X - rho R) /
 * sqrt(1 - rho^2). It is independent of R, so it can be joined to the rates of any scenario.
 */
final class ShocksNetOfRates implements OwnShocks {
  private final Loadings loadings;
  private final double[] withRate;
  private final double[] draws;
  private final double[] commonFactor;

  /** The shocks after those of the portfolio's securities, up to {@code count}, are independent. */
  ShocksNetOfRates(LineCorrelations dependence, int count) {
    loadings = dependence.loadings().orElseThrow();
    int securities = dependence.securities();
    withRate = new double[securities];
    Arrays.setAll(withRate, dependence::ofSecurityWithRate);
    draws = new double[securities + 1];
    CorrelationMatrix.Entries partial =
        (i, j) -> net(j, net(i, dependence.ofSecurities(i, j) - withRate[i] * withRate[j]));
    commonFactor = Arrays.copyOf(CorrelationMatrix.commonFactor(securities, partial), count);
  }

  @Override
  public void draw(DoubleSupplier normals, double[] shocks) {
    Arrays.setAll(draws, i -> normals.getAsDouble());
    loadings.correlate(draws);
    for (int i = 0; i < shocks.length; i++) {
      shocks[i] =
          i < withRate.length
              ? net(i, draws[i] - withRate[i] * draws[withRate.length])
              : normals.getAsDouble();
    }
  }

  @Override
  public double[] commonFactor() {
    return commonFactor;
  }

  /** A security that moves with the rates alone has nothing left. */
  private double net(int security, double value) {
    double deviation = LineModels.complement(withRate[security]);
    return deviation == 0 ? 0 : value / deviation;
  }
}

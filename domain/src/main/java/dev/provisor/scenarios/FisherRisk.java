package dev.provisor.scenarios;

import dev.provisor.scenarios.RowLayout.Role;
import dev.provisor.validation.Check;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** Inflation read from the one-year rate. Prices grow over a step at its value at the start. */
final class FisherRisk implements RiskFactor {
  private final Inflation.Fisher model;
  private final RateRisk rates;
  private final double length;
  private final double nominalToday;
  private double inflation;
  private double index;

  FisherRisk(Economy economy, Inflation.Fisher model, RateRisk rates, RowLayout layout) {
    this.model = model;
    this.rates = rates;
    length = economy.stepLength();
    nominalToday = nominal();
    layout.drawn(Economy.INFLATION, Role.RATE, () -> inflation);
    layout.drawn("priceIndex", Role.PRICE, () -> index);
  }

  @Override
  public void restart() {
    inflation = model.inflation(nominalToday, nominalToday);
    index = 1;
  }

  @Override
  public void advance(Innovations innovations) {
    index *= FastMath.pow(1 + inflation, length);
    inflation = model.inflation(nominalToday, nominal());
  }

  /** It has no chance of its own to test. */
  @Override
  public List<Check> checks(int year) {
    return List.of();
  }

  private double nominal() {
    return 1 / rates.zeroCoupon(1) - 1;
  }
}

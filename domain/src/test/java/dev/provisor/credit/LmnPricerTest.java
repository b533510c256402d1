package dev.provisor.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.rates.Cir;
import dev.provisor.rates.Curves;
import dev.provisor.rates.RatePath;
import dev.provisor.stats.Draws;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LmnPricerTest {
  private static final Cir INTENSITY = new Cir(0.01, 0.02, 0.3, 0.08);
  private static final DoubleUnaryOperator DISCOUNT = Curves.SMALL.fitted()::discount;

  /** From the Riccati equations and adaptive quadrature: see validation/models.py. */
  @ParameterizedTest
  @CsvSource({"1, 0.0068053862545938105", "5, 0.008731638338381517", "20, 0.010434304589008942"})
  void cdsSpreadsMatchQuadrature(double term, double spread) {
    assertThat(new LmnPricer(model(INTENSITY, term)).cdsSpread(0.01, DISCOUNT))
        .isCloseTo(spread, within(1e-10));
  }

  /** From the same. */
  @ParameterizedTest
  @CsvSource({"3, 0.9929530926907832", "7.5, 0.9821019726373609", "15, 0.9830638014979305"})
  void bondsMatchQuadrature(double term, double price) {
    assertThat(new LmnPricer(model(INTENSITY, term)).bond(0.01, 0.003, DISCOUNT))
        .isCloseTo(price, within(1e-9));
  }

  @Test
  void aConstantIntensityCostsItselfTimesTheLoss() {
    LmnPricer pricer = new LmnPricer(model(new Cir(0.02, 0.02, 1, 0), 7));
    assertThat(pricer.cdsSpread(0.02, DISCOUNT)).isCloseTo(0.6 * 0.02, within(1e-15));
  }

  @Test
  void simulatedFlowsAreWorthTheFormulas() {
    Lmn model = model(new Cir(0.03, 0.05, 0.3, 0.2), 5);
    double premium = new LmnPricer(model).cdsSpread(0.03, DISCOUNT);
    RatePath hazard = model.intensity().path(0.25, 20, 0);
    RatePath liquidity = model.liquidity().spread().path(0.25, 20, 0);
    Draws draws = new Draws();
    for (int n = 0; n < 10_000; n++) {
      hazard.restart();
      liquidity.restart();
      double bond = 0;
      double swap = 0;
      for (int step = 0; step < 20; step++) {
        double alive = hazard.deflator();
        double liquid = liquidity.deflator();
        hazard.advance(draws.normals(hazard.draws()), 0);
        liquidity.advance(draws.normals(liquidity.draws()), 0);
        double discount = DISCOUNT.applyAsDouble((step + 0.5) / 4);
        double defaults = alive - hazard.deflator();
        double lived = 0.25 * (alive - defaults / 2);
        bond += discount * (liquid + liquidity.deflator()) / 2 * (0.04 * lived + 0.4 * defaults);
        swap += discount * (0.6 * defaults - premium * lived);
      }
      draws.add(
          "bond", bond + DISCOUNT.applyAsDouble(5) * hazard.deflator() * liquidity.deflator());
      draws.add("swap", swap);
    }
    draws.assertMean("bond", new LmnPricer(model).bond(0.03, 0.003, DISCOUNT));
    draws.assertMean("swap", 0);
  }

  private static Lmn model(Cir intensity, double term) {
    return new Lmn(intensity, new Lmn.Liquidity(0.003, 0.004), 0.6, term, 0.04);
  }
}

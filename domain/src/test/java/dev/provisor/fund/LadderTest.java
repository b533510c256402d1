package dev.provisor.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderTest {
  private static final List<Double> COUPONS = List.of(0.025, 0.0225, 0.02, 0.0175, 0.015);
  private static final Yields CURVE =
      new Yields(5, years -> StrictMath.exp(-0.004 * years * years));

  /** Tables 3 to 6 of the published example: a purchase in year 1, a sale in year 2, or both. */
  @ParameterizedTest
  @CsvSource({
    "100, 0, 0, 1.70 1.47 1.31 1.22 1.20 1.30 1.40 1.50",
    "50, 50, 0, 1.35 1.24 1.16 1.11 1.10 1.40 1.45 1.50",
    "100, 0, 15, 1.70 1.43 1.27 1.18 1.16 1.26 1.38 1.48",
    "50, 50, 15, 1.35 1.21 1.13 1.09 1.08 1.38 1.44 1.49"
  })
  void theYieldsAreThosePublished(double opening, double bought, double sold, String percents) {
    Ladder ladder = new Ladder(new Bonds(opening, COUPONS, 2.5, 0));
    double[] yields = new double[8];
    for (int year = 1; year <= 8; year++) {
      ladder.age();
      ladder.sell(year == 2 ? sold / ladder.book() : 0);
      ladder.buy(ladder.redeem() + (year == 1 ? bought : 0), 0.009 + 0.001 * year);
      yields[year - 1] = 100 * ladder.income() / ladder.book();
    }
    double[] published =
        Pattern.compile(" ").splitAsStream(percents).mapToDouble(Double::parseDouble).toArray();
    assertThat(yields).containsExactly(published, within(0.00501));
  }

  @Test
  void aBondBoughtAtTheParYieldIsWorthItsNominal() {
    Ladder ladder = new Ladder(new Bonds(0, COUPONS, 2.5, 0));
    ladder.buy(40, CURVE.par());
    assertThat(ladder.value(CURVE)).isCloseTo(40, within(1e-12));
  }

  @Test
  void aSpreadShockTakesItsShareOfTheValueAndLeavesTheBookValue() {
    Ladder ladder = new Ladder(new Bonds(100, COUPONS, 2.5, 0));
    double before = ladder.value(CURVE);
    ladder.impair(0.03, CURVE);
    assertThat(ladder.value(CURVE)).isCloseTo(0.97 * before, within(1e-12));
    assertThat(ladder.book()).isEqualTo(100);
  }
}

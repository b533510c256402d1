package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.market.Black;
import dev.provisor.rates.Lmm;
import dev.provisor.rates.Swap;
import dev.provisor.study.Table;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LmmFitTest {
  /**
   * Made up, after the years of negative rates: volatilities rise with the expiry and the tenor.
   */
  @Test
  void aGridOfLowRatesIsFittedWithinThreeBasisPoints() {
    PastedBlock block =
        PastedBlock.of(
            """
            lmm:
              shift: 0.03
              curve: {rates: [{maturity: 1, rate: -0.005}, {maturity: 10, rate: -0.002}, {maturity: 20, rate: 0.001}, {maturity: 60, rate: 0.004}]}
              grids:
                - expiries: [1, 2, 3, 4, 5, 7, 10, 15, 20, 30]
                  tenors: [1, 2, 3, 5, 7, 10, 15, 20, 25, 30]
                  unit: normal-bp
                  quotes:
                    - [17, 19, 23, 31, 37, 44, 49, 52, 54, 56]
                    - [23, 26, 30, 36, 41, 46, 50, 52, 53, 54]
                    - [30, 33, 36, 41, 44, 48, 50, 51, 52, 52]
                    - [37, 39, 41, 44, 47, 49, 50, 51, 51, 51]
                    - [42, 43, 45, 47, 49, 51, 51, 51, 50, 50]
                    - [48, 49, 50, 51, 52, 53, 51, 50, 49, 48]
                    - [53, 53, 53, 53, 53, 53, 51, 49, 47, 46]
                    - [53, 53, 52, 52, 51, 51, 48, 46, 44, 42]
                    - [51, 51, 50, 49, 48, 48, 44, 42, 40, 38]
                    - [46, 46, 45, 44, 43, 42, 39, 36, 34, 33]
            """);
    Table table = block.calibration().table("volatilities");
    double squares =
        IntStream.range(0, 100).mapToDouble(i -> Math.pow(table.number(i, "error"), 2)).sum();
    assertThat(Math.sqrt(squares / 100)).isLessThan(3);
  }

  /** The prices are Black's on the rate plus 2%, at a volatility of 18%. */
  @Test
  void aSmileOfCapletsGivesBackItsShift() {
    StringJoiner quotes = new StringJoiner(", ");
    for (int expiry : new int[] {2, 5, 10}) {
      for (double strike : new double[] {0.015, 0.03, 0.05}) {
        double price =
            Math.pow(1.03, -expiry - 1) * new Black(0.05, 0.18 * 0.18 * expiry).call(strike + 0.02);
        quotes.add(
            "{expiry: " + expiry + ", tenor: 1, strike: " + strike + ", price: " + price + "}");
      }
    }
    PastedBlock block =
        PastedBlock.of(
            "lmm: {curve: {rates: [{maturity: 20, rate: 0.03}]}, swaptions: [" + quotes + "]}");
    Lmm model = (Lmm) block.economy().rates();
    assertThat(model.shift()).isCloseTo(0.02, withinPercentage(1));
    assertThat(model.payerOption(new Swap(7, 1, 1), 0.04))
        .isCloseTo(
            Math.pow(1.03, -8) * new Black(0.05, 0.18 * 0.18 * 7).call(0.06),
            withinPercentage(0.5));
  }

  @Test
  void aGivenSpeedSetsTheShapeAndCapsAreFittedToo() {
    PastedBlock block =
        PastedBlock.of(
            "lmm: {speed: 0.04, correlation: 0.8, curve: "
                + Studies.CURVE
                + ", caps: [{maturity: 2, normalVolatility: 95bp}, {maturity: 5, normalVolatility: 92bp},"
                + " {maturity: 12, normalVolatility: 83bp}]}");
    assertThat(block.estimate("rates", "shape[10]")).isCloseTo(Math.exp(-0.4), within(1e-6));
    assertThat(((Lmm) block.economy().rates()).correlation()).isEqualTo(0.8);
    for (int row = 0; row < 3; row++) {
      assertThat(block.calibration().table("volatilities").number(row, "error"))
          .isCloseTo(0, within(0.1));
    }
  }
}

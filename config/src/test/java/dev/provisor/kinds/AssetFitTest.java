package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.market.Black;
import dev.provisor.market.BlackScholes;
import dev.provisor.market.BlackScholesTerm;
import dev.provisor.market.Heston;
import dev.provisor.market.Merton;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.study.Table;
import dev.provisor.validation.Quotes;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** QuantLib's volatilities come from validation/implied_volatilities.py. */
class AssetFitTest {
  private static final String FLAT = "curve: {rates: [{maturity: 100, rate: 0.03}]}";
  private static final String HULL_WHITE =
      "{model: hull-white, speed: 0.05, volatility: 0.01, " + FLAT + "}";
  private static final String CERTAIN = "{model: hull-white, volatility: 0, " + FLAT + "}";

  @Test
  void quantLibsVolatilitiesUnderHullWhiteGiveBackAFlatTermStructure() {
    PastedBlock block =
        fit(
            HULL_WHITE,
            "rateCorrelation: -0.3, grid: {expiries: [1Y, 5Y, 10Y, 30Y],"
                + " quotes: [[0.15861908], [0.15518343], [0.15439867], [0.16607342]]}");
    assertThat(((BlackScholesTerm) block.economy().assets().get(0).model()).volatilities())
        .hasSize(4)
        .allSatisfy(period -> assertThat(period.volatility()).isCloseTo(0.16, within(2e-6)));
    assertThat(block.calibration().warnings()).isEmpty();
  }

  @Test
  void quantLibsHestonVolatilitiesUnderHullWhiteGiveBackTheModel() {
    PastedBlock block =
        fit(
            HULL_WHITE,
            "model: heston, grid: {expiries: [1, 3, 10], moneyness: [80%, 100%, 120%], quotes:"
                + " [[0.22500252, 0.16477216, 0.13013898], [0.20694855, 0.17524326, 0.15145103],"
                + " [0.20445192, 0.19319852, 0.1843203]]}");
    Heston found = (Heston) block.economy().assets().get(0).model();
    assertThat(found.variance()).isCloseTo(0.03, withinPercentage(0.01));
    assertThat(found.meanVariance()).isCloseTo(0.045, withinPercentage(0.01));
    assertThat(found.speed()).isCloseTo(1.2, withinPercentage(0.01));
    assertThat(found.volatilityOfVariance()).isCloseTo(0.5, withinPercentage(0.01));
    assertThat(found.correlation()).isCloseTo(-0.7, withinPercentage(0.01));
  }

  @Test
  void quantLibsMertonVolatilitiesGiveBackTheModel() {
    PastedBlock block =
        fit(
            CERTAIN,
            "model: merton, grid: {expiries: [1, 3], moneyness: [0.8, 1, 1.2], quotes:"
                + " [[0.21933824, 0.18891835, 0.17153223], [0.20336878, 0.19371853, 0.18628966]]}");
    Merton found = (Merton) block.economy().assets().get(0).model();
    assertThat(found.volatility()).isCloseTo(0.14, withinPercentage(0.1));
    assertThat(found.jumpIntensity()).isCloseTo(0.4, withinPercentage(0.1));
    assertThat(found.jumpMean()).isCloseTo(-0.2, withinPercentage(0.1));
    assertThat(found.jumpDeviation()).isCloseTo(0.12, withinPercentage(0.1));
  }

  /** With an asset's own volatility of 20%, each of these would come out above 22%. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HULL_WHITE + " | 0.2",
        "{model: g2, speed: 0.5, volatility: 0.012, speed2: 0.04, volatility2: 0.011, correlation: -0.7, "
            + FLAT
            + "} | 0.3",
        "{model: lmm, volatilities: [{until: 1, volatility: 0.05}], " + FLAT + "} | 0.2",
        "{model: shifted-lognormal, initial: 0.03, mean: 0.03, deviation: 0.025, halfLife: 8, shift: -0.05} | 0.3"
      })
  void twentyPercentComesOutAtTwentyPercentAtThirtyYears(String rates, double correlation) {
    PastedBlock block =
        fit(
            rates,
            "dividendYield: 0.02, rateCorrelation: "
                + correlation
                + ", grid: {expiries: [6M, 10, 20, 30], quotes: [[0.2], [0.2], [0.2], [0.2]]}");
    double discount = block.economy().rates().discount(30);
    SummaryStatistics lesser = new SummaryStatistics();
    for (double[] row : block.rows(10_000, 30)) {
      // The lesser of the price and the forward strike is worth 1 less the call, with little noise.
      lesser.addValue(row[3] * Math.min(1 / discount, row[4] / 100 / Math.exp(-0.02 * 30)));
    }
    double error = lesser.getStandardDeviation() / 100;
    assertThat(1 - lesser.getMean()).isCloseTo(call(0.2), within(4 * error));
    assertThat(4 * error).isLessThan(call(0.22) - call(0.2));
  }

  @Test
  void oneExpiryGivesAConstantVolatilityFromTheQuoteNearestTheMoney() {
    PastedBlock block =
        fit(
            CERTAIN,
            "initial: 4000, dividendYield: 0.01, moneynessOf: spot, volatilities: [{expiry: 10,"
                + " moneyness: 1, volatility: 0.22}, {expiry: 10, strike: 4800, volatility: 0.21}]");
    assertThat(block.economy().assets().get(0).model()).isEqualTo(new BlackScholes(0.21));
    assertThat(block.economy().assets().get(0).index().initial()).isEqualTo(4000);
    assertThat(((ScenariosStudy) Studies.study(block.study())).quotes().orElseThrow().onAssets())
        .containsExactly(
            new Quotes.OnAsset("equity", 10, 1, true, 0.22),
            new Quotes.OnAsset("equity", 10, 1.2, true, 0.21));
    // The forward is 1.03^10 exp(-0.1) = 1.2160 times the price today.
    Table quotes = block.calibration().table("quotes");
    assertThat(quotes.where("terms", "10y at 82.2% of the forward").rows()).hasSize(1);
    assertThat(quotes.where("terms", "10y at 98.7% of the forward").rows()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[0.1], [0.1]] | The rates alone give equity an implied volatility of 10.6",
        "[[0.3], [0.15]] | the shorter expiries and the rates already give 20.11%"
      })
  void aQuoteThatLeavesTheAssetNoVarianceIsReported(String quotes, String warning) {
    PastedBlock block = fit(HULL_WHITE, "grid: {expiries: [10, 30], quotes: " + quotes + "}");
    assertThat(block.calibration().warnings().toString()).contains(warning);
    assertThat(block.estimate("equity", "volatility[30]")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "volatilities: [{expiry: 1, strike: 90, volatility: 0.2}] | strikes need the price today",
        "initial: 4000, volatilities: [{expiry: 1, strike: 90, volatility: 0.2}] | far from the price",
        "volatilities: [{expiry: 1, volatility: 20}] | 0.2",
        "model: heston, volatilities: [{expiry: 1, volatility: 0.2}] | 5",
        "grid: {expiries: [1, 2], quotes: [[0.2], [0.2, 0.3]]} | quotes"
      })
  void doubtfulQuotesAreRefused(String keys, String problem) {
    assertThatThrownBy(() -> fit(CERTAIN, keys)).hasMessageContaining(problem);
  }

  @Test
  void assetsNeedAModelOfRates() {
    assertThatThrownBy(
            () ->
                PastedBlock.of("assets: [{name: a, volatilities: [{expiry: 1, volatility: 0.2}]}]"))
        .hasMessageContaining("include that of the rates");
  }

  private static double call(double volatility) {
    return new Black(1, volatility * volatility * 30).call(1);
  }

  private static PastedBlock fit(String rates, String keys) {
    return PastedBlock.of("rates: " + rates + "\nassets: [{name: equity, " + keys + "}]");
  }
}

package dev.provisor.kinds;

import static dev.provisor.kinds.Calibrations.CREDIT;
import static dev.provisor.kinds.Calibrations.EQUITY;
import static dev.provisor.kinds.Calibrations.MONTHS;
import static dev.provisor.kinds.Calibrations.assertBlockHolds;
import static dev.provisor.kinds.Calibrations.assertPastes;
import static dev.provisor.kinds.Calibrations.assertRecovers;
import static dev.provisor.kinds.Calibrations.calibrate;
import static dev.provisor.kinds.Calibrations.datedApart;
import static dev.provisor.kinds.Calibrations.path;
import static dev.provisor.kinds.Calibrations.ratesHistory;
import static dev.provisor.kinds.Calibrations.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.credit.Lmn;
import dev.provisor.credit.LmnPricer;
import dev.provisor.impairment.PddStudy;
import dev.provisor.rates.Swap;
import dev.provisor.rates.SwaptionModel;
import dev.provisor.scenarios.Economy;
import dev.provisor.scenarios.Measure;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrateKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vasicek | mean: 0.03, speed: 0.8, volatility: 0.01 |",
        "cir | mean: 0.03, speed: 0.8, volatility: 0.06 |",
        "shifted-lognormal | mean: 0.03, deviation: 0.01, halfLife: 0.9 | , shift: -0.01"
      })
  void aRateHistoryGivesBackItsParameters(String model, String parameters, @Nullable String shift) {
    String keys = "model: " + model + Objects.toString(shift, "");
    List<double[]> path = path("rates: {initial: 0.03, " + keys + ", " + parameters + "}");
    Findings findings =
        calibrate("histories: [{name: rates, " + keys + ", values: " + values(path, 2) + "}]");
    assertRecovers(findings, "rates", parameters);
    assertThat(new PastedBlock(findings).economy().measure()).isEqualTo(Measure.REAL_WORLD);
    assertBlockHolds(findings, "rates", new PastedBlock(findings).economy().rates(), parameters);
    assertPastes(findings);
  }

  @Test
  void aPriceHistoryGivesBackItsJumps() {
    String parameters =
        "drift: 0.06, volatility: 0.1, jumpIntensity: 0.8, jumpMean: -0.1, jumpDeviation: 0.12";
    List<double[]> path = path("assets: [{name: equity, model: merton, " + parameters + "}]");
    Findings findings =
        calibrate("histories: [{name: equity, model: merton, values: " + values(path, 4) + "}]");
    assertRecovers(findings, "equity", parameters);
    assertBlockHolds(findings, "equity", new PastedBlock(findings).economy().assets(), parameters);
    assertPastes(findings);
  }

  @Test
  void blackScholesHasItsClosedFormEstimatesAndErrors() {
    List<double[]> path = path("assets: [" + EQUITY + "]");
    double[] returns =
        IntStream.range(0, MONTHS)
            .mapToDouble(i -> Math.log(path.get(i + 1)[4] / path.get(i)[4]))
            .toArray();
    double mean = Arrays.stream(returns).sum() / 100;
    double volatility =
        Math.sqrt(
            Arrays.stream(returns).map(r -> Math.pow(r - mean / 12, 2)).sum() * 12 / (MONTHS - 1));
    Table table =
        calibrate(
                "histories: [{name: equity, dividendYield: 0.02, values: " + values(path, 4) + "}]")
            .table("parameters");
    assertThat(table.number(0, "estimate"))
        .isCloseTo(mean + volatility * volatility / 2 + 0.02, within(1e-7));
    assertThat(table.number(1, "estimate")).isCloseTo(volatility, within(1e-7));
    assertThat(table.estimate(0, "estimate").stdError())
        .isCloseTo(volatility / 10, withinPercentage(3));
    assertThat(table.estimate(1, "estimate").stdError())
        .isCloseTo(volatility / Math.sqrt(2 * MONTHS), withinPercentage(10));
  }

  @Test
  void missingMonthsCountForTheTimeThatTheySpan() {
    List<double[]> path =
        path("assets: [" + EQUITY + "]").stream().filter(row -> row[1] % 1 <= 0.67).toList();
    assertRecovers(
        calibrate("histories: [{name: equity, values: " + values(path, 4) + "}]"),
        "equity",
        "volatility: 0.2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gaussian | correlation: -0.4",
        "student, freedom: 4 | correlation: 0.5",
        "hrt | theta: 0.6133",
        "frank | theta: -3"
      })
  void twoHistoriesGiveBackTheirCopula(String copula, String parameter) {
    List<double[]> path =
        path("assets: [" + EQUITY + "]\ndependence: {copula: " + copula + ", " + parameter + "}");
    Findings findings =
        calibrate(
            "copula: "
                + copula.replaceFirst(",.*", "")
                + "\nhistories: [{name: rates, model: vasicek, values: "
                + values(path, 2)
                + "}, {name: equity, values: "
                + values(path, 4)
                + "}]");
    assertRecovers(findings, "rates and equity", parameter);
    Economy pasted = new PastedBlock(findings).economy();
    assertBlockHolds(findings, "rates and equity", pasted.dependence(), parameter);
    assertThat(pasted.stepsPerYear()).isEqualTo(copula.equals("gaussian") ? 1 : 12);
    if (copula.startsWith("student")) {
      assertRecovers(findings, "dependence", "freedom: 4");
    }
    assertPastes(findings);
  }

  /** The other history is dated on the first of each month, so one day earlier is a month's end. */
  @ParameterizedTest
  @CsvSource({"-1, 97%", "3, 90%"})
  void monthsDatedAFewDaysApartAreMatchedWithAWarning(int days, String overlap) {
    Findings findings = datedApart(days);

    assertThat(findings.table("parameters")).isEqualTo(datedApart(0).table("parameters"));
    assertRecovers(findings, "a and b", "correlation: 0.5");
    assertThat(findings.warnings()).singleElement().asString().contains("overlap by " + overlap);
  }

  @Test
  void monthsDatedAlikeRaiseNoWarningAndThoseHalfAMonthApartGiveNoDependence() {
    assertThat(datedApart(0).warnings()).isEmpty();
    assertThat(datedApart(14).warnings())
        .singleElement()
        .asString()
        .startsWith("No dependence is fitted: the histories share 0 moves");
    assertThat(datedApart(14).snippet().orElseThrow()).doesNotContain("dependence");
  }

  /** Prices from QuantLib's Hull-White engines, at speed 0.05 and volatility 0.01. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "caps: [{maturity: 2, strike: 0.03, price: 0.007953207986}, {maturity: 10, strike: 0.03, price: 0.061451459238}, {maturity: 20, strike: 0.03, price: 0.116057074417}]",
        "swaptions: [{expiry: 1, tenor: 5, strike: 0.03, price: 0.01826471928}, {expiry: 5, tenor: 10, strike: 0.025, price: 0.058355423056}, {expiry: 10, tenor: 10, strike: 0.04, price: 0.017658452303}]"
      })
  void quantLibsOptionPricesGiveBackHullWhite(String quotes) {
    Findings findings = calibrate("hullWhite: {curve: " + Studies.CURVE + ", " + quotes + "}");
    assertThat(findings.table("parameters").number(0, "estimate")).isCloseTo(0.01, within(1e-7));
    assertThat(findings.table("parameters").number(1, "estimate")).isCloseTo(0.05, within(1e-6));
    String block = findings.snippet().orElseThrow();
    PddStudy pdd =
        (PddStudy)
            Studies.study(
                "kind: pdd\nportfolio: {lines: [{cost: 1, price: 1, volatility: 0.2}]}\n" + block);
    assertThat(pdd.model().rates().discount(20)).isCloseTo(Math.pow(1.0277, -20), within(1e-14));
  }

  /** From QuantLib's Black and Bachelier engines. */
  @Test
  void volatilitiesBecomeQuantLibsPrices() {
    Table quotes =
        calibrate(
                "hullWhite: {curve: "
                    + Studies.CURVE
                    + ", caps: [{maturity: 10, strike: 0.03, blackVolatility: 0.3}],"
                    + " swaptions: [{expiry: 5, tenor: 10, strike: 0.025, normalVolatility: 0.008}]}")
            .table("quotes");
    assertThat(quotes.number(0, "market")).isCloseTo(0.06206931102731157, within(1e-12));
    assertThat(quotes.number(1, "market")).isCloseTo(0.06300372012384642, within(1e-12));
  }

  /** Quotes from a quadrature of the model's integrals: see validation/models.py. */
  @Test
  void cdsAndBondPricesGiveBackTheCreditModel() {
    Findings findings =
        calibrate(
            "credit:\n  curve: "
                + Studies.CURVE
                + "\n"
                + """
                  cds: [{maturity: 1, spread: 0.00680538625459}, {maturity: 3, spread: 0.00796780899132},
                    {maturity: 5, spread: 0.00873163833838}, {maturity: 10, spread: 0.00974330427636},
                    {maturity: 20, spread: 0.01043430458901}]
                  bonds: [{maturity: 3, coupon: 0.04, price: 0.99295309269}, {maturity: 7.5, coupon: 0.04, price: 0.98210197264},
                    {maturity: 15, coupon: 0.04, price: 0.98306380150}]
                """);
    double[] truth = {0.01, 0.02, 0.3, 0.08, 0.003, 0.004};
    for (int row = 0; row < truth.length; row++) {
      assertThat(findings.table("parameters").number(row, "estimate"))
          .isCloseTo(truth[row], withinPercentage(0.01));
    }
    assertPastes(findings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hullWhite", "g2", "lmm"})
  void thePastedRatesGiveTheFittedPrices(String model) {
    PastedBlock block =
        PastedBlock.of(
            model
                + ": {curve: "
                + Studies.CURVE
                + ", grids: [{expiries: [1, 5, 10], tenors: [1, 10], unit: normal-bp,"
                + " quotes: [[98, 92], [95, 83], [85, 75]]}]}");
    assertThat(block.economy().measure()).isEqualTo(Measure.RISK_NEUTRAL);
    SwaptionModel pasted = (SwaptionModel) block.economy().rates();
    for (int row = 0; row < 6; row++) {
      Swap swap = new Swap(Math.max(1, row / 2 * 5), 1, row % 2 == 0 ? 1 : 10);
      assertThat(pasted.payerOption(swap, swap.rate(pasted)))
          .isCloseTo(
              block.calibration().table("quotes").number(row, "model"), withinPercentage(0.01));
    }
    ScenariosStudy study = (ScenariosStudy) Studies.study(block.study().replace("# ", ""));
    assertThat(study.quotes().orElseThrow().onRates(pasted))
        .extracting(quote -> quote.volatility().orElseThrow())
        .containsExactly(0.0098, 0.0092, 0.0095, 0.0083, 0.0085, 0.0075);
    assertPastes(block.calibration());
  }

  /** Beside a history of rates, the block is for the real world and still holds the curve. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePastedCreditGivesTheFittedBondOnItsCurve(boolean withHistory) {
    PastedBlock block = PastedBlock.of(CREDIT + (withHistory ? ratesHistory("vasicek") : ""));
    Economy pasted = block.economy("credit.term=5", "credit.coupon=0.035");
    Lmn credit = (Lmn) pasted.credit().orElseThrow();
    assertThat(
            new LmnPricer(credit)
                .bond(
                    credit.intensity().initial(),
                    credit.liquidity().initial(),
                    pasted.rates()::discount))
        .isCloseTo(0.9655, within(1e-6));
    assertThat(pasted.measure()).isEqualTo(withHistory ? Measure.REAL_WORLD : Measure.RISK_NEUTRAL);
    if (withHistory) {
      assertThat(pasted.rates().moments(30, pasted.rateRiskPrice()).mean())
          .isCloseTo(block.estimate("rates", "mean"), within(1e-6));
    }
  }

  @Test
  void ratesThatCannotHoldTheCreditCurveRaiseAWarning() {
    assertThat(calibrate(CREDIT + ratesHistory("cir")).warnings().toString())
        .contains("will not give back the credit quotes");
  }

  @Test
  void aHistoryBesideImpliedVolatilitiesGivesTheCorrelationThatTheFitUses() {
    List<double[]> path = path("assets: [" + EQUITY + "]\ndependence: {correlation: 0.4}");
    PastedBlock block =
        PastedBlock.of(
            "rates: {model: vasicek, speed: 0.1, volatility: 0.01}\n"
                + "assets: [{name: equity, volatilities: [{expiry: 20, volatility: 0.2}]}]\n"
                + "histories: [{name: rates, model: vasicek, values: "
                + values(path, 2)
                + "}, {name: equity, values: "
                + values(path, 4)
                + "}]");
    Economy pasted = block.economy();
    double correlation = block.estimate("rates and equity", "correlation");
    assertThat(pasted.measure()).isEqualTo(Measure.RISK_NEUTRAL);
    assertBlockHolds(
        block.calibration(), "rates and equity", pasted.dependence(), "correlation: 0.4");
    assertThat(
            ((SwaptionModel) pasted.rates())
                .priceVariance(pasted.assets().get(0).model().volatility(), correlation, 20))
        .isCloseTo(0.04 * 20, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inflation", "credit"})
  void aHistoryOfInflationOrSpreadsPastesForTheRealWorld(String risk) {
    PastedBlock block = PastedBlock.of(ratesHistory("vasicek").replace("rates", risk));
    Economy pasted = block.economy();
    assertThat(pasted.measure()).isEqualTo(Measure.REAL_WORLD);
    assertBlockHolds(
        block.calibration(),
        risk,
        List.of(pasted.inflation(), pasted.credit()),
        "mean: , speed: , volatility: ");
  }

  @Test
  void quotesThatTheModelCannotFollowRaiseAWarning() {
    String quotes = "[{expiry: 5, tenor: 5, price: 0.02}, {expiry: 5, tenor: 5, price: 0.04}]";
    assertThat(
            calibrate(
                    "hullWhite: {speed: 0.05, curve: "
                        + Studies.CURVE
                        + ", swaptions: "
                        + quotes
                        + "}")
                .warnings())
        .singleElement()
        .asString()
        .contains("misses 2 of the quotes");
  }

  @Test
  void theExamplesBlockPastesIntoAStudy() {
    Findings findings = Studies.run(Studies.example("calibrate"));
    assertThat(findings.warnings()).isEmpty();
    assertPastes(findings);
  }

  @Test
  void aHistoryThatItsModelCannotHoldIsRefused() {
    List<double[]> path = path("rates: {initial: -0.01}\nassets: [" + EQUITY + "]").subList(0, 20);
    assertThatThrownBy(
            () ->
                calibrate(
                    "histories: [{name: rates, model: cir, values: " + values(path, 2) + "}]"))
        .hasMessageContaining("stays above 0%");
    assertThatThrownBy(
            () ->
                calibrate(
                    "histories: [{name: rates, model: vasicek, values: " + values(path, 4) + "}]"))
        .hasMessageContaining("inPercent");
  }
}

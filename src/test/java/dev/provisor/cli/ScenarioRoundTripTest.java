package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.report.CsvStyle;
import dev.provisor.result.Result;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that kind scenarios wrote gives the figures of the economy that drew it. */
@Timeout(240)
class ScenarioRoundTripTest {
  /** The first year of the base case, by quadrature, under each rule. */
  private static final double PDD = 12.1641358;

  private static final double FRENCH_PDD = 5.77647335;
  private static final int COUNT = 40_000;
  private static final String BASE =
      """
      rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01},
      assets: [{name: equity, volatility: 0.3}], dependence: {correlation: 0.1}
      """;
  private static final String STUDY =
      """
      kind: pdd
      portfolio: {lines: [{name: A, quantity: 1, cost: 110, price: 100, asset: equity}]}
      rule: significant-and-prolonged
      risk: {levels: []}
      """;

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path base;

  @BeforeAll
  static void drawTheBaseCase() {
    base = draw(shared, BASE + ", horizon: 1, antithetic: true", COUNT, CsvStyle.INTERNATIONAL);
  }

  private static Path draw(Path folder, String keys, int count, CsvStyle style) {
    Provisor.parse("{kind: scenarios, terms: [1], stop: {paths: " + count + "}, " + keys + "}")
        .output(folder)
        .csv(style)
        .run();
    return folder.resolve("scenarios.csv");
  }

  private static String on(Path file) {
    return "economy='" + file + "'";
  }

  private static Table table(String name, String... settings) {
    return Studies.serial(STUDY, settings).stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Estimate pdd(String... settings) {
    return table("horizons", settings).estimate(0, "pdd");
  }

  private static void assertAgree(Estimate found, Estimate expected, double mostRelativeError) {
    double error = Math.hypot(found.stdError(), expected.stdError());
    assertThat(found.value()).isCloseTo(expected.value(), within(3 * error));
    assertThat(error).isLessThan(mostRelativeError * Math.abs(expected.value()));
  }

  /** The header, then some scenarios of the base case. */
  private Path part(List<String> rows, int first, int count) throws IOException {
    List<String> part = new ArrayList<>(rows.subList(1 + 2 * first, 1 + 2 * (first + count)));
    part.add(0, rows.get(0));
    return Files.write(folder.resolve("part.csv"), part);
  }

  @Test
  void yearlyPointsAndABridgeGiveTheBaseCase() {
    assertAgree(pdd(on(base)), Estimate.exact(PDD), 0.01);
    assertAgree(pdd(on(base), "rule=french-gaap"), Estimate.exact(FRENCH_PDD), 0.02);
    // With no volatility between the year ends, far more windows stay under the barrier.
    assertThat(pdd(on(base), "rule=french-gaap", "economy.volatility.equity=0").value())
        .isGreaterThan(1.2 * FRENCH_PDD);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FRENCH        | assets: [{name: equity, model: merton, volatility: 0.2, jumpIntensity: 1, jumpMean: -0.15, jumpDeviation: 0.15}]
          INTERNATIONAL | assets: [{name: equity, model: heston, variance: 0.06, meanVariance: 0.08, speed: 1.5, volatilityOfVariance: 0.6, correlation: -0.7}]
          INTERNATIONAL | measure: real-world, rateRiskPrice: -0.2, assets: [{name: equity, volatility: 0.3, riskPrice: 0.3, dividendYield: 0.04}]
          """)
  void fineStepsGiveThePddOfTheirModel(CsvStyle style, String model) {
    String keys = "rates: {model: vasicek}, " + model;
    Path file =
        draw(folder, keys + ", horizon: 1, stepsPerYear: 24, antithetic: true", 12_000, style);

    assertAgree(
        pdd(on(file), "rule=french-gaap"),
        pdd("economy={" + keys + "}", "rule=french-gaap", "stop={paths: 60000}"),
        0.04);
  }

  /**
   * The rms of 160 standard normals is within 0.84 and 1.17 in 99.7% of cases. Independent
   * scenarios would claim errors larger by 40%.
   */
  @Test
  void theErrorsOfSmallAntitheticFilesAreHonest() throws IOException {
    assertThat(scatterOverError(PDD, "economy.volatility.equity=0.3")).isBetween(0.84, 1.17);
  }

  /** A file that happens to be wide has more losses, but its wider bridges trigger fewer. */
  @Test
  void anEstimatedVolatilityLeavesTheErrorsOnTheSafeSide() throws IOException {
    assertThat(scatterOverError(FRENCH_PDD, "rule=french-gaap")).isBetween(0.5, 1.17);
  }

  /** Over 160 files of 250 scenarios, the rms of the true errors over that of the stated ones. */
  private double scatterOverError(double exact, String setting) throws IOException {
    List<String> rows = Files.readAllLines(base);
    double squares = 0;
    double variances = 0;
    for (int file = 0; file < COUNT / 250; file++) {
      Estimate found = pdd(on(part(rows, 250 * file, 250)), setting, "seed=" + file);
      squares += (found.value() - exact) * (found.value() - exact);
      variances += found.stdError() * found.stdError();
    }
    return Math.sqrt(squares / variances);
  }

  @Test
  void greeksAndTheValueAtRiskAreThoseOfTheEconomy() {
    String model = "economy={" + BASE.replace('\n', ' ') + "}";
    String stop = "stop={paths: 100000}";
    Table greeks = table("greeks", "kind=greeks", on(base));
    Table expected = table("greeks", "kind=greeks", model, stop);

    for (String greek : List.of("delta", "vega", "cost")) {
      assertAgree(greeks.estimate(0, greek), expected.estimate(0, greek), 0.05);
    }
    assertAgree(
        table("risk", on(base), "risk.levels=0.99").estimate(0, "var"),
        table("risk", model, stop, "risk.levels=0.99").estimate(0, "var"),
        0.01);
  }

  @Test
  void theLimitsOfAFileAreSaid() throws IOException {
    Path file = part(Files.readAllLines(base), 0, 30);
    String lines = "portfolio.lines={cost: 110, price: 100, volatility: 0.3}";

    Result result =
        Provisor.parse(STUDY, on(file), lines, "portfolio.rateCorrelation=0.5", "risk.levels=0.99")
            .run();

    assertThat(result.warnings())
        .anyMatch(text -> text.contains("only 30 scenarios"))
        .anyMatch(text -> text.contains("too few for a VaR at 99%"))
        .anyMatch(text -> text.contains("rateCorrelation does not tie"));
  }

  @Test
  void aRunResumesOnItsFileAndNeverOnAChangedOne() throws IOException {
    List<String> rows = Files.readAllLines(base);
    Path file = part(rows, 0, 4000);
    Path out = folder.resolve("out");
    Provisor.parse(STUDY, on(file), "stop={paths: 2048}").output(out).run();

    Result whole = Provisor.parse(STUDY, on(file)).output(out).run();

    assertThat(whole.run().resumedBatches()).isPositive();
    assertThat(whole.findings().tables()).isEqualTo(Studies.serial(STUDY, on(file)));
    assertThat(Files.size(out.resolve("result.json"))).isLessThan(Files.size(file) / 10);
    part(rows, 2, 4000);
    assertThatThrownBy(Provisor.parse(STUDY, on(file)).output(out)::run)
        .hasMessageContaining("input files have changed");
  }

  @Test
  void aWorkerThatCannotSeeTheFileGivesTheSameBits() throws Exception {
    Path file = part(Files.readAllLines(base), 0, 10_000);
    String address = Studies.freeAddress();
    List<Table> expected = Studies.serial(STUDY, on(file));
    Provisor run = Provisor.parse(STUDY, on(file)).workers(0).listen(address, Optional.empty());
    Files.delete(file);

    try (Child worker =
        new Child(folder, List.of(), "worker", "--join", address, "--workers", "1")) {
      assertThat(run.run().findings().tables()).as(worker.err()).isEqualTo(expected);
    }
  }
}

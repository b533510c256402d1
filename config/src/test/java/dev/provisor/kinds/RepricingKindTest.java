package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepricingKindTest {
  /** With no mean reversion and rates near 0, every rate has a normal volatility near 80bp. */
  private static final String STUDY =
      """
      kind: scenarios
      horizon: 3
      terms: []
      stop: {paths: 4000, confidence: 0.999}
      rates: {model: hull-white, speed: 0, volatility: 0.008, curve: {rates: [{maturity: 30, rate: 0}]}}
      assets: [{name: equity, volatility: 0.2, dividendYield: 0.03}]
      """;

  private static final String QUOTES =
      """
      quotes:
        caps: [{maturity: 4, frequency: 1, strike: 0.005, normalVolatility: 80bp}]
        swaptions:
          - {expiry: 2, tenor: 12, strikeOffset: -50bp, normalVolatility: 80bp}
          - {expiry: 2, tenor: 3, strikeOffset: 50bp, normalVolatility: 80bp}
          - {expiry: 1, tenor: 2, normalVolatility: 110bp}
          - {expiry: 1, tenor: 2, strikeOffset: 350bp, normalVolatility: 80bp}
          - {expiry: 6M, tenor: 2, normalVolatility: 80bp}
      """;

  @TempDir Path folder;

  @Test
  void withNoQuotesAGridGivesBackTheModelsVolatilities() {
    Findings findings = Studies.run(STUDY);
    Table table = findings.table("repricing");

    assertThat(table.where("verdict", "pass").rows()).isEqualTo(table.rows()).hasSize(2 * (4 + 1));
    for (int row = 0; row < 10; row++) {
      double expiry = table.number(row, "expiry");
      double volatility = row < 8 ? 0.008 : Math.sqrt(0.04 + 0.008 * 0.008 * expiry * expiry / 3);
      assertThat(table.number(row, "model")).isCloseTo(volatility, within(1e-3 * volatility));
      assertThat(table.estimate(row, "simulated").covers(volatility)).isTrue();
    }
    // The absolute value of a normal variable has a relative variance of pi / 2 - 1.
    double error = 0.008 * Math.sqrt((Math.PI / 2 - 1) / 4000);
    assertThat(table.estimate(0, "simulated").stdError()).isCloseTo(error, within(0.3 * error));
    assertThat(findings.table("swaptionMap").rows()).hasSize(8);
  }

  @Test
  void eachQuoteIsMetMissedTooRareOrLeftOut() {
    Findings findings = Studies.run(STUDY + QUOTES);
    Table table = findings.table("repricing");

    for (int row = 0; row < 3; row++) {
      assertThat(table.estimate(row, "simulated").covers(table.number(row, "model"))).isTrue();
      assertThat(table.number(row, "model")).isCloseTo(0.008, within(0.0003));
      assertThat(table.cell(row, "verdict")).isEqualTo(Cell.of("pass"));
    }
    assertThat(table.cell(3, "verdict")).isEqualTo(Cell.of("off-market"));
    assertThat(table.number(3, "gap")).isCloseTo(80.0 / 110 - 1, within(0.03));
    assertThat(table.cell(4, "verdict")).isEqualTo(Cell.of("inconclusive"));
    assertThat(table.rows()).hasSize(5);
    assertThat(findings.table("verdict").where("test", "all").number(0, "failed")).isZero();
    assertThat(findings.warnings())
        .anyMatch(text -> text.startsWith("One quote is not repriced"))
        .anyMatch(text -> text.contains("calibrate the model again"));
  }

  @Test
  void aStrikeOnAnAssetIsAPriceOrAShareOfTheSpotOrOfTheForward() {
    String quotes =
        """
        quotes:
          assets:
            - name: equity
              initial: 7000
              volatilities:
                - {expiry: 2, strike: 5600, volatility: 0.2}
                - {expiry: 2, moneyness: 1.2, volatility: 0.2}
                - {expiry: 1, moneyness: 0.9, volatility: 0.3}
        """;
    Table table = Studies.run(STUDY + quotes).table("repricing");
    Table ofSpot =
        Studies.run(STUDY + quotes, "quotes.assets.0.moneynessOf=spot", "stop.paths=16")
            .table("repricing");

    assertThat(table.number(0, "strike")).isEqualTo(0.8);
    assertThat(table.number(1, "strike")).isCloseTo(1.2 * Math.exp(-0.06), within(1e-12));
    assertThat(ofSpot.number(1, "strike")).isEqualTo(1.2);
    for (int row = 0; row < 3; row++) {
      assertThat(table.number(row, "model")).isCloseTo(0.2, within(3e-4));
      assertThat(table.estimate(row, "simulated").covers(0.2)).isTrue();
      assertThat(table.cell(row, "verdict")).isEqualTo(Cell.of(row < 2 ? "pass" : "off-market"));
    }
    assertThatThrownBy(() -> Studies.study(STUDY + quotes, "quotes.assets.0.name=gold"))
        .hasMessageContaining("found gold, expected equity");
  }

  @Test
  void scenariosOfAnotherVolatilityFail() {
    Findings findings = ScenariosKindTest.rigged(STUDY, "rates.volatility=0.009");
    Table swaptions = findings.table("repricing").where("instrument", "swaption");

    assertThat(swaptions.where("verdict", "fail").rows()).hasSize(8);
    assertThat(findings.table("verdict").where("test", "repricing").number(0, "failed"))
        .isEqualTo(8);
  }

  @Test
  void aFileWhoseRateTakesTwoValuesHasTheVolatilityOfThatLaw() throws IOException {
    StringBuilder text = new StringBuilder("scenario,time,deflator,zc1,zc3\n");
    for (int n = 0; n < 40; n++) {
      double bond = n % 2 == 0 ? 1.01 : 0.99;
      text.append(n + ",0,1,1,1\n" + n + ",1,1," + bond + "," + Math.pow(bond, 3) + "\n");
    }
    Path file = Files.writeString(folder.resolve("set.csv"), text);
    Table table = Studies.run("kind: validate\nscenarios: '" + file + "'").table("repricing");

    // Half a straddle pays 0.005 a year of swap, and Bachelier's price is volatility / sqrt(2 pi).
    assertThat(table.rows()).hasSize(2);
    for (int row = 0; row < 2; row++) {
      Estimate volatility = table.estimate(row, "simulated");
      assertThat(volatility.value()).isCloseTo(0.005 * Math.sqrt(2 * Math.PI), within(1e-10));
      assertThat(table.cell(row, "verdict")).isEqualTo(Cell.EMPTY);
    }
  }

  @Test
  void aQuoteThatGivesNoPriceIsRefusedAtItsPlace() {
    String black = "quotes: {swaptions: [{expiry: 1, tenor: 1, blackVolatility: 0.3}]}";
    assertThatThrownBy(() -> Studies.study(STUDY + black))
        .hasMessageContaining("quotes.swaptions.0.blackVolatility");
  }
}

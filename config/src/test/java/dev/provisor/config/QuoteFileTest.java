package dev.provisor.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.calibration.CalibrateStudy;
import dev.provisor.calibration.RateOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files of these tests, ~ ends a row. */
class QuoteFileTest {
  private static final String FOUR =
      "swaptions: [{expiry: 0.5, tenor: 1, normalVolatility: 0.0098}, {expiry: 0.5, tenor: 10, normalVolatility: 0.00925},"
          + " {expiry: 5, tenor: 1, normalVolatility: 0.0095}, {expiry: 5, tenor: 10, normalVolatility: 0.0083}]";

  @TempDir Path path;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Expiry,1Y,10Y~6M,98,92.5~5Y,95,83 | read as normal volatilities in basis points",
        "Expiry,1,10~0.5,0.0098,0.00925~5,0.0095,0.0083 | read as normal volatilities, from",
        "Normal vols (bp)~Expiry\\Tenor,1Y,10Y~6M,98,92.5~5Y,95,83 |",
        "Volatilités normales en %;;~Échéance;1 an;10 ans~6 mois;0,98;0,925~5 ans;0,95;0,83 |",
        "Normal (bp) at ATM+50bp~Expiry,1Y,10Y~6M,98,92.5~5Y,95,83 | a title seems to give a strike",
        "Bachelier~Expiry (bp),12M,10Y~6M,98,92.5~5Y,95,83 |",
        "Normal,1Y,10Y~6M,98bp,92.5bp~5Y,95bp,83bp | each row is read as one expiry",
        "Normal, bp~Expiry,1Y,10Y,20Y~6M,98,92.5,~5Y,95,83,n/a | no quote are left out in rows 3, 4",
        "expiry,tenor,strike,normal vol (bp)~6M,1Y,ATM,98~6M,10Y,,92.5bp~5Y,1,ATM,95~5,10Y,ATM,83 |",
        "expiry,tenor,normalVolatility~6M,1Y,98~6M,10Y,92.5~5Y,1Y,95~5Y,10Y,83 | read in basis points"
      })
  void everyLayoutGivesTheSameSwaptions(String file, @Nullable String warning) {
    Plan plan = load(file, "swaptions: q.csv");
    assertThat(quotes(plan)).isEqualTo(quotes(load("", FOUR)));
    if (warning == null) {
      assertThat(plan.warnings()).isEmpty();
    } else {
      assertThat(plan.warnings().toString()).contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tenor,6M,5Y~10Y,92,83 | swaptions: q.csv | swaptions: [{expiry: 6M, tenor: 10Y, normalVolatility: 92bp}, {expiry: 5, tenor: 10, normalVolatility: 0.0083}]",
        "Expiry,2Y~1Y,30 | swaptions: {file: q.csv, unit: black-percent, defaults: {strikeOffset: 50bp}} | swaptions: [{expiry: 1, tenor: 2, blackVolatility: 0.3, strikeOffset: 0.005}]",
        "Log-normal~Expiry,2Y~1Y,30 | swaptions: q.csv | swaptions: [{expiry: 1, tenor: 2, blackVolatility: 0.3}]",
        "Expiry,Tenor,-50bp,ATM~1Y,2Y,90,85 | swaptions: q.csv | swaptions: [{expiry: 1, tenor: 2, strikeOffset: -50bp, normalVolatility: 90bp}, {expiry: 1, tenor: 2, normalVolatility: 85bp}]",
        "Expiry,Tenor,-1%,+1%~1Y,2Y,90,85 | swaptions: q.csv | swaptions: [{expiry: 1, tenor: 2, strikeOffset: -1%, normalVolatility: 90bp}, {expiry: 1, tenor: 2, strikeOffset: 1%, normalVolatility: 85bp}]",
        "Expiry,Offset (bp),2Y~1Y,25,90 | swaptions: q.csv | swaptions: [{expiry: 1, tenor: 2, strikeOffset: 25bp, normalVolatility: 90bp}]",
        "Maturity,ATM,2.5%~10Y,90,85 | caps: q.csv | caps: [{maturity: 10Y, normalVolatility: 90bp}, {maturity: 10, strike: 0.025, normalVolatility: 85bp}]"
      })
  void strikesAndUnitsAreReadAsWritten(String file, String keys, String inline) {
    assertThat(quotes(load(file, keys))).isEqualTo(quotes(load("", inline)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Expiry,1Y~1Y,0.6 | does not say what its quotes are",
        "Expiry,1Y,2Y~1Y,98,0.0095 | does not say what its quotes are",
        "Shifted Black~Expiry,1Y~1Y,20% | shifted Black volatilities are not read",
        "Expiry,1Y~1Y,98~12M,97 | row 3, column B (1Y): repeats the terms",
        "Expiry,1Y~1Y,98~Mean,97 | row 3, column A (Expiry): found",
        "Expiry,1Y,Mean~1Y,98,97 | row 1, column C (Mean): found",
        "Expiry,1Y~1Y,9B | row 2, column B (1Y): found",
        "Expiry,18M~1Y,98 | expected a whole number",
        "Expiry (months),1Y~6,98 | times in years",
        "Expiry,Tenor,-50,50~1Y,2Y,90,85 | a strike with its unit",
        "expiry,tenor,strike,normalVolatility~1,2,+50bp,0.009 | name the column strikeOffset"
      })
  void aDoubtfulFileIsRefused(String file, String problem) {
    Folder.refused(() -> load(file, "swaptions: q.csv")).hasMessageContaining(problem);
  }

  @Test
  void doubtfulKeysAreRefused() {
    Folder.refused(() -> load("", "swaptions: [{expiry: 1, tenor: 2, normalVolatility: 98}]"))
        .hasMessageContaining("write 98bp");
    Folder.refused(() -> load("", "caps: [{maturity: 2, price: 1%, strike: 2%, strikeOffset: 0}]"))
        .hasMessageContaining("beside strike");
    Folder.refused(
            () ->
                load(
                    "",
                    "grids: {expiries: [1Y], tenors: [1Y, 2Y], unit: normal-bp, quotes: [[98]]}"))
        .hasMessageContaining("one for each tenor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Expiry,90%,ATM~6M,22%,19.5%~5Y,21%,20% | moneyness: 0.9 | moneyness: 1",
        "Vol (%)~Expiry,0.9,1~6M,22,19.5~5Y,21,20 | moneyness: 0.9 | moneyness: 1",
        "Échéance;90 %;100 %~6 mois;22;19,5~5 ans;21;20 | moneyness: 0.9 | moneyness: 1",
        "Expiry,3600,4000~0.5,0.22,0.195~5,0.21,0.2 | strike: 3600 | strike: 4000",
        "expiry,moneyness,vol~6M,90%,22%~6M,ATM,19.5%~5Y,90%,21%~5Y,100%,20% | moneyness: 0.9 | moneyness: 1"
      })
  void everyLayoutGivesTheSameOptionsOnAnAsset(String file, String low, String high) {
    String study =
        "kind: calibrate\nrates: vasicek\nassets: [{name: a, initial: 4000, volatilities: ";
    String listed =
        "[{expiry: 0.5, LOW, volatility: 0.22}, {expiry: 0.5, HIGH, volatility: 0.195},"
            + " {expiry: 5, LOW, volatility: 0.21}, {expiry: 5, HIGH, volatility: 0.2}]}]";
    Folder folder = new Folder(path).with("q.csv", file.replace('~', '\n'));
    assertThat(folder.load(study + "q.csv}]").study(0))
        .isEqualTo(folder.load(study + listed.replace("LOW", low).replace("HIGH", high)).study(0));
  }

  private Plan load(String file, String keys) {
    return new Folder(path)
        .with("q.csv", file.replace('~', '\n'))
        .load(
            "kind: calibrate\nhullWhite: {curve: {rates: [{maturity: 1, rate: 0.03}]}, speed: 0.1, "
                + keys
                + "}");
  }

  private static RateOptions quotes(Plan plan) {
    return ((CalibrateStudy) plan.study(0)).hullWhite().orElseThrow();
  }
}

package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateKindTest {
  private static final String FLAT = "curve={rates: [{maturity: 30, rate: 0.03}]}";

  @TempDir Path folder;

  @Test
  void aGapThatChanceExplainsIsNoFaultButIsUnfitForUse() throws IOException {
    // Half the scenarios end at 1.49 times today's value, and half at 0.09: 0.79 in the mean.
    String study =
        study("deflator,equity", (n, t) -> discount(t) + "," + deflated(n, t) / discount(t));
    Findings findings = Studies.run(study, FLAT);

    Table equity = findings.table("martingale").where("subject", "equity");
    assertThat(equity.number(2, "ratio")).isCloseTo(0.79, within(1e-12));
    assertThat(equity.cell(2, "verdict")).isEqualTo(Cell.of("inconclusive"));
    assertThat(equity.number(1, "ratio")).isCloseTo(0.94, within(1e-12));
    assertThat(equity.cell(1, "verdict")).isEqualTo(Cell.of("imprecise"));
    assertThat(equity.cell(0, "verdict")).isEqualTo(Cell.of("pass"));
    assertThat(Studies.failures(findings).rows()).isEmpty();
    Table fitness = findings.table("tolerance").where("subject", "equity");
    assertThat(fitness.number(0, "gap")).isCloseTo(-0.21, within(1e-12));
    assertThat(fitness.number(0, "firstYear")).isEqualTo(2);
    assertThat(fitness.cell(0, "fit")).isEqualTo(Cell.of("no"));
    assertThat(
            Studies.run(study, FLAT, "tolerance.assets=0.25")
                .table("tolerance")
                .where("fit", "no")
                .rows())
        .isEmpty();
  }

  @Test
  void aSmallSureGapIsAFaultButIsFitForUse() throws IOException {
    Findings findings =
        Studies.run(study("deflator", (n, t) -> "" + discount(t) * (t == 2 ? 1.001 : 1)), FLAT);

    assertThat(Studies.failures(findings).rows()).hasSize(1);
    assertThat(Studies.failures(findings).number(0, "year")).isEqualTo(2);
    assertThat(findings.table("tolerance").cell(0, "fit")).isEqualTo(Cell.of("yes"));
  }

  @Test
  void theFilesOwnCurveIsReliedOnAtItsTermsAlone() throws IOException {
    String study = study("deflator,spot1,spot3", (n, t) -> discount(t) + ",0.03,0.03");
    Table own = Studies.run(study).table("validation");
    Findings other = Studies.run(study, FLAT, "curve.shift=0.001");

    assertThat(own.where("verdict", "pass").rows()).isEqualTo(own.rows()).hasSize(3);
    assertThat(own.where("subject", "zc1").number(0, "year")).isEqualTo(2);
    assertThat(Studies.failures(other).rows()).hasSize(9);
    assertThat(other.warnings()).anyMatch(text -> text.contains("is not the given curve"));
  }

  @Test
  void aYieldThatThePricesLeaveOutIsFoundAndCanBeGiven() throws IOException {
    String study =
        study("discount,equity", (n, t) -> discount(t) + "," + Math.exp(-0.025 * t) / discount(t));

    assertThat(Studies.run(study).warnings())
        .anyMatch(text -> text.contains("by about 2.5"))
        .anyMatch(text -> text.contains("has no deflator"))
        .anyMatch(text -> text.contains("no curve for today"));
    assertThat(Studies.failures(Studies.run(study, "scenarios.dividendYield.equity=0.025")).rows())
        .isEmpty();
  }

  @Test
  void aFileWithNothingToTestIsRefused() throws IOException {
    String prices = study("equity", (n, t) -> "100");
    assertThatThrownBy(() -> Studies.study(prices)).hasMessageContaining("no price can be tested");
    String deflators = study("deflator", (n, t) -> "" + discount(t));
    assertThatThrownBy(() -> Studies.study(deflators)).hasMessageContaining("nothing that can be");
    assertThatThrownBy(() -> Studies.study("kind: validate\nscenarios: {volatility: {a: 0.2}}"))
        .hasMessageContaining("scenarios.file");
  }

  private static double discount(int year) {
    return Math.pow(1.03, -year);
  }

  private static double deflated(int scenario, int year) {
    double[] means = {1, 0.98, 0.94, 0.79};
    double[] spreads = {0, 0.1, 0.2, 0.7};
    return means[year] + (scenario < 10 ? -1 : 1) * spreads[year];
  }

  /** A study of 20 scenarios of 3 years, from the cells of each scenario and year. */
  private String study(String headers, BiFunction<Integer, Integer, String> cells)
      throws IOException {
    StringBuilder text = new StringBuilder("scenario,time," + headers + "\n");
    for (int n = 0; n < 20; n++) {
      for (int t = 0; t <= 3; t++) {
        text.append(n + 1).append(',').append(t).append(',').append(cells.apply(n, t)).append('\n');
      }
    }
    return "kind: validate\nscenarios: '"
        + Files.writeString(folder.resolve("set.csv"), text)
        + "'";
  }
}

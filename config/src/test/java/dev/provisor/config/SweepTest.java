package dev.provisor.config;

import static dev.provisor.config.Folder.STUDY;
import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.study.Cell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  @Test
  void eachPointIsTheStudyThatItsSettingsGiveAndTheLastAxisMovesFastest() {
    Plan plan =
        folder.load(
            STUDY + "sweep:\n  rates.initial: {from: 0, to: 4.5%, count: 10}",
            "sweep.portfolio.lines.*.volatility=0.2,0.3");
    assertThat(plan.sweep().points()).isEqualTo(20);
    assertThat(plan.sweep().coordinates(7)).containsExactly(Cell.of(0.015), Cell.of(0.3));
    assertThat(plan.study(6))
        .isEqualTo(
            folder.load(STUDY, "rates.initial=0.015", "portfolio.lines.0.volatility=0.2").study(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep: {rule.preset: [significant-and-prolonged, french-gaap]}",
        "rule: {threshold: 70%}\nsweep: {rule.preset: [french-gaap, significant-and-prolonged], seed: [1, 9007199254740993]}",
        "sweep: {method.name: [naive, bridge, exact]}",
        "method: {stepsPerYear: 3}\nsweep: {method.name: [bridge, naive]}",
        "sweep: {stop.absoluteError: [null, 1]}",
        "sweep: {rates.model: [vasicek]}",
        "sweep: {rule: [{preset: french-gaap}, {}], horizons: [[1], [1, 2]]}",
        "sweep: {portfolio.lines.*.volatility: {from: 0.1, to: 0.2, count: 3}, portfolio.lines.0.security: [007, X]}",
        "sweep: {portfolio.lines.defaults.volatility: [0.1, 0.2]}",
        "sweep: {portfolio.lines.decimal: [point]}",
        "sweep: {portfolio.lines.file: [p.csv, q.csv]}",
        "rates: {model: hull-white, curve: r.csv}\nsweep: {rates.curve.shift: [0, 1%]}",
        "rates: {model: hull-white, curve: {file: r.csv, column: rate}}\nsweep: {rates.curve.column: [rate, up]}"
      })
  void theResolvedStudyGivesEveryPointAgain(String keys) {
    folder.with("p.csv", "name,cost,price\nA,1,1\nB,2,2").with("q.csv", "name,cost,price\nB,3,3");
    folder.with("c.csv", ",A,B\nA,1\nB,0.2,1").with("r.csv", "maturity,rate,up\n1,0.01,0.02");
    Plan plan =
        folder.load(
            "kind: pdd\nportfolio: {lines: {file: p.csv, defaults: {volatility: 0.3}}, correlation: c.csv}\n"
                + keys);
    Plan again = folder.load(plan.resolved().toString());
    assertThat(again.sweep().points()).isEqualTo(plan.sweep().points());
    for (int point = 0; point < plan.sweep().points(); point++) {
      assertThat(again.study(point)).isEqualTo(plan.study(point));
      assertThat(again.sweep().coordinates(point)).isEqualTo(plan.sweep().coordinates(point));
    }
  }

  @Test
  void theResolvedStudyNeedsNoFileThatTheSweepLeavesAlone() throws IOException {
    folder.with("p.csv", "cost,price\n1,1");
    Plan plan = folder.portfolio("p.csv", "sweep.portfolio.lines.*.volatility=0.1,0.2");
    Files.delete(folder.path().resolve("p.csv"));
    assertThat(folder.load(plan.resolved().toString()).study(1)).isEqualTo(plan.study(1));
  }

  @Test
  void thePointsOfALargeSweepShareWhatItDoesNotTouch() {
    folder.with("p.csv", "cost,price,vol\n" + "1,1,0.2\n".repeat(500));
    Plan plan =
        folder.portfolio(
            "p.csv",
            "sweep.rates.initial={from: 0, to: 0.05, count: 1000}",
            "sweep.seed={from: 1, to: 1000, count: 1000}");
    PddModel last = ((PddStudy) plan.study(999_999)).model();
    assertThat(last.seed()).isEqualTo(1000);
    assertThat(last.portfolio()).isSameAs(Folder.model(plan).portfolio());
  }

  @Test
  void aSettingThatTheSweepOverridesIsSaid() {
    assertThat(folder.load(STUDY + "sweep: {seed: [1, 2]}", "seed=3").warnings())
        .contains("--set seed has no effect: the sweep sets it.");
    assertThat(folder.load(STUDY + "sweep: {seed: [1, 2]}", "sweep=").sweep().points())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: [pdd, greeks]                       | cannot be swept
          seed: []                                  | at least one value
          rates.intial: [0]                         | Did you mean initial?
          rates.initial: [0, 0.01, 3, 0.02]         | rates.initial: found 3
          rates.initial: {from: 0, to: 1, count: 1} | count: found 1
          rule.barrier: [1], rule: [{}]             | would overwrite the values of rule.barrier
          seed: {from: 1, to: 2, count: 1e6}, a: [1, 2] | 1,000,000 points
          """)
  void aBadSweepIsRefusedBeforeItRuns(String axes, String message) {
    refused(() -> folder.load(STUDY + "sweep: {" + axes + "}"))
        .hasMessageStartingWith("study.yaml, line 4: ")
        .hasMessageContaining(message);
  }
}

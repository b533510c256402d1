package dev.provisor.api;

import static dev.provisor.api.Studies.PDD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.random.Kernel;
import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import dev.provisor.study.Schedule;
import dev.provisor.study.Status;
import dev.provisor.study.Table;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final String RATES = "sweep.rates.initial=[0, 0.03]";
  private static final String VOLATILITY = "portfolio.lines.*.volatility";

  @TempDir Path folder;

  @Test
  void everyPointEqualsTheStudyAloneBitForBit() {
    Result sweep =
        Provisor.parse(PDD, RATES, "sweep." + VOLATILITY + "=[0.1, 0.4]").workers(3).run();

    for (double rate : List.of(0.0, 0.03)) {
      for (double volatility : List.of(0.1, 0.4)) {
        for (Table alone :
            Studies.serial(PDD, "rates.initial=" + rate, VOLATILITY + "=" + volatility)) {
          Table point =
              sweep.table(alone.name()).where("rates.initial", rate).where(VOLATILITY, volatility);
          assertThat(point.rows().stream().map(row -> row.subList(2, row.size())))
              .containsExactlyElementsOf(alone.rows());
        }
      }
    }
    Table ends = sweep.table("sweep");
    assertThat(ends.number(0, "pathsRun")).isNotEqualTo(ends.number(1, "pathsRun"));
    assertThat((double) sweep.paths())
        .isEqualTo(IntStream.range(0, 4).mapToDouble(i -> ends.number(i, "pathsRun")).sum());
  }

  @Test
  void aPointThatFailsFailsAloneAndIsTriedAgainByTheNextRun() {
    Provisor sweep =
        Provisor.parse(PDD, "horizons=[1]", "sweep.method.name=[exact, analytic]").output(folder);
    Result result = sweep.kernel(broken()).run();

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.table("horizons").rows())
        .extracting(row -> row.get(0))
        .containsExactly(Cell.of("analytic"));
    assertThat(result.warnings())
        .anyMatch(
            text -> text.startsWith("At method.name=exact: Failed") && text.contains("broken"));
    assertThat(sweep.kernel(Kernel.fastest()).run().table("horizons").rows()).hasSize(2);
  }

  @Test
  void finishedPointsReachTheFolderWhileOthersStillRun() throws IOException {
    CompletableFuture<Progress> firstDone = new CompletableFuture<>();
    Provisor sweep = Provisor.parse(PDD, "sweep.stop.paths=[4096, 1000000000000]").output(folder);
    Run run =
        sweep
            .onProgress(
                progress -> {
                  if (progress.pointsDone() == 1) {
                    firstDone.complete(progress);
                  }
                })
            .start();
    firstDone.join();
    List<String> lines = Files.readAllLines(folder.resolve("horizons.csv"));
    run.interrupt();

    assertThat(run.await().status()).isEqualTo(Status.INTERRUPTED);
    assertThat(lines).hasSize(3).last().asString().startsWith("4096,3,");
  }

  @Test
  void aResumedSweepComputesNothingTwice() {
    Provisor sweep = Provisor.parse(PDD, RATES).output(folder);
    Result first = sweep.run();
    Result again = sweep.kernel(broken()).run();

    assertThat(again.findings()).isEqualTo(first.findings());
    assertThat(again.run().resumedBatches()).isPositive();
  }

  @Test
  void aTighterTargetGoesOnFromThePathsOfEveryPoint() {
    Provisor.parse(PDD, RATES).output(folder).run();
    Result tighter = Provisor.parse(PDD, RATES, "stop.relativeError=0.005").output(folder).run();

    assertThat(tighter.run().resumedBatches()).isGreaterThanOrEqualTo(2L * Schedule.OPENING);
    assertThat(tighter.findings())
        .isEqualTo(Provisor.parse(PDD, RATES, "stop.relativeError=0.005").run().findings());
  }

  @Test
  void aCompletedSweepSimulatesAFewPointsAndComesCloseToTheWholeGrid() {
    String[] grid = {
      "horizons=1",
      "method=analytic",
      "sweep.rates.initial={from: 0, to: 0.045, count: 10}",
      "sweep." + VOLATILITY + "={from: 0.2, to: 0.5, count: 10}",
      "completion.backtest=3"
    };
    Result completed = Provisor.parse(PDD, grid).run();
    Table whole = Provisor.parse(PDD, Arrays.copyOf(grid, 4)).run().table("horizons");

    assertThat(completed.table("sweep").rows()).hasSize(4 * 4 + 3);
    assertThat(completed.table("horizons").where("origin", "completed").rows()).hasSize(100 - 19);
    double backTested = completed.table("completion").where("column", "pdd").number(0, "error");
    assertThat(backTested).isLessThan(0.01 * whole.number(0, "pdd"));
    for (int point = 0; point < 100; point++) {
      assertThat(completed.table("horizons").number(point, "pdd"))
          .isCloseTo(whole.number(point, "pdd"), within(2 * backTested));
    }
    assertThat(Provisor.parse(completed.study().toString()).run().findings())
        .isEqualTo(completed.findings());
  }

  @Test
  void aSweepOverTheRuleIsTitledWithNeither() {
    Result both = Provisor.parse(PDD, "sweep.rule=[french-gaap, significant-and-prolonged]").run();

    assertThat(both.findings().title()).isEqualTo("Impairment provision (PDD)");
    assertThat(both.table("horizons").where("rule", "french-gaap").rows()).hasSize(2);
  }

  @Test
  void completionNeedsTwoAxesOfNumbers() {
    assertThatThrownBy(() -> Provisor.parse(PDD, RATES, "completion.points=3"))
        .hasMessageContaining("completion: needs a sweep of exactly two paths");
  }

  private static Kernel broken() {
    return (Kernel)
        Proxy.newProxyInstance(
            Kernel.class.getClassLoader(),
            new Class<?>[] {Kernel.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("name")) {
                return "scalar";
              }
              throw new IllegalStateException("a broken kernel");
            });
  }
}

package dev.provisor.api;

import static dev.provisor.api.Studies.ENDLESS;
import static dev.provisor.api.Studies.PDD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.keys.BadInput;
import dev.provisor.random.Kernel;
import dev.provisor.result.Result;
import dev.provisor.study.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProvisorTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void anyNumberOfWorkersGivesTheTablesOfABareLoop(int workers) {
    String risk = "risk.levels=[0.9]";
    Result result = Provisor.parse(PDD, risk).workers(workers).run();

    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD, risk));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.run().workers()).isEqualTo(workers);
    assertThat(Provisor.parse(Studies.GREEKS).workers(workers).run().findings().tables())
        .isEqualTo(Studies.serial(Studies.GREEKS));
  }

  @Test
  void aStudyBuiltFromRecordsRunsLikeItsFileOnEitherKernel() {
    Result result = Provisor.of(Studies.plan(PDD).study(0)).kernel(Kernel.scalar()).run();

    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD));
    assertThat(result.run().kernel()).isEqualTo("scalar");
  }

  @Test
  void aPathBudgetThatRunsOutNamesTheFiguresThatMissed() {
    Result result = Provisor.parse(PDD, "stop={relativeError: 0.001, maxPaths: 5000}").run();

    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.paths()).isEqualTo(5000);
    assertThat(result.warnings())
        .anyMatch(
            text ->
                text.matches(
                    "PDD: stop.maxPaths .* 5000 paths: pdd at year . has an interval \\d+ times the target.*"));
  }

  @Test
  void aTimeBudgetEndsEveryJobOfTheStudyWithAnEstimate() {
    Result result =
        Provisor.parse(PDD, "risk.levels=[0.9]", "stop={relativeError: 1e-6, maxTime: 0.05}").run();

    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.warnings()).filteredOn(text -> text.contains("stop.maxTime")).hasSize(2);
    assertThat(result.table("horizons").estimate(0, "pdd").stdError()).isPositive();
  }

  @Test
  void anInterruptedRunGivesItsEstimateSoFar() {
    Result result = Studies.interrupted(Provisor.parse(PDD, ENDLESS));

    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(result.paths()).isPositive();
    assertThat(result.findings().tables().get(0).rows()).hasSize(2);
  }

  @Test
  void aCancelledRunHasNoResultAndFreesItsFolder() {
    CompletableFuture<Progress> progress = new CompletableFuture<>();
    Run run = Provisor.parse(PDD, ENDLESS).output(folder).onProgress(progress::complete).start();
    assertThat(progress.join().headline().orElseThrow().name()).isEqualTo("pdd at year 1");
    assertThatThrownBy(Provisor.parse(PDD).output(folder)::run)
        .hasMessageEndingWith("is in use by another run");

    assertThat(run.cancel(true)).isTrue();
    assertThatThrownBy(run::await).isInstanceOf(CancellationException.class);
    assertThat(Provisor.parse(PDD).output(folder).run().status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void aRunThatNoWorkerJoinsEndsWithItsTimeBudget() throws IOException {
    Result result =
        Provisor.parse(PDD, "stop.maxTime=0.05")
            .workers(0)
            .listen(Studies.freeAddress(), Optional.empty())
            .run();

    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.warnings()).anyMatch(text -> text.contains("no worker"));
  }

  @Test
  void noWorkerAndNoListeningIsRefused() {
    assertThatThrownBy(Provisor.parse(PDD).workers(0)::run).isInstanceOf(BadInput.class);
  }
}

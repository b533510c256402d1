package dev.provisor.store;

import static dev.provisor.api.Studies.PDD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.config.Plan;
import dev.provisor.impairment.PddStudy;
import dev.provisor.keys.BadInput;
import dev.provisor.random.Kernel;
import dev.provisor.result.Result;
import dev.provisor.study.Chart;
import dev.provisor.study.Findings;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Status;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  private static final String LINES = "name,quantity,cost,price,volatility\nA,1,110,100,0.3\n";

  @TempDir Path folder;

  @Test
  void anotherStudysFolderIsRefusedAndLeftUntouchedUnlessTheRunIsFresh() throws IOException {
    Provisor.parse(PDD, "risk.levels=[0.5]").output(folder).run();
    Files.writeString(folder.resolve("notes.csv"), "mine");
    Map<Path, String> before = Folders.contents(folder);
    Provisor other = Provisor.parse(PDD).output(folder);

    assertThatThrownBy(other::run)
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("another study", "--fresh");
    assertThat(Folders.contents(folder)).isEqualTo(before).containsKey(folder.resolve("risk.csv"));
    assertThat(other.fresh().run().run().resumedBatches()).isZero();
    assertThat(folder.resolve("risk.csv")).doesNotExist();
    assertThat(folder.resolve("notes.csv")).hasContent("mine");
  }

  @Test
  void aFolderHoldsEveryViewAndNoDraft() {
    Provisor.parse(PDD).output(folder).run();

    assertThat(folder.toFile().list())
        .contains("result.json", "horizons.csv", "result.xlsx", "report.html")
        .noneMatch(name -> name.endsWith(".part"));
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileWhole() throws IOException {
    Result sound = Provisor.parse(PDD).output(folder).run();
    String before = Files.readString(folder.resolve("report.html"));
    Findings undrawable = Findings.titled("").chart(Chart.curves("", "none", "x", "y")).build();
    Result broken =
        new Result(
            sound.kind(),
            sound.status(),
            0,
            sound.study(),
            List.of(),
            undrawable,
            List.of(),
            List.of(),
            sound.run());

    try (OutputFolder out = Studies.open(folder, Studies.plan(PDD))) {
      assertThatThrownBy(() -> out.write(broken)).hasMessageContaining("no table none");
    }
    assertThat(Files.readString(folder.resolve("report.html"))).isEqualTo(before);
    assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".part"));
  }

  @Test
  void aChangedInputFileIsRefused(@TempDir Path inputs) throws IOException {
    Path lines = Files.writeString(inputs.resolve("holdings.csv"), LINES);
    Provisor.parse(PDD, "portfolio.lines=" + lines).output(folder).run();
    Files.writeString(lines, LINES.replace("110", "111"));

    assertThatThrownBy(Provisor.parse(PDD, "portfolio.lines=" + lines).output(folder)::run)
        .hasMessageContaining("input files have changed");
  }

  @Test
  void aChangedFileThatASweepPicksIsRefused(@TempDir Path inputs) throws IOException {
    Path first = Files.writeString(inputs.resolve("first.csv"), LINES);
    Path second = Files.writeString(inputs.resolve("second.csv"), LINES.replace("110", "120"));
    String sweep = "sweep.portfolio.lines=[" + first + ", " + second + "]";
    Provisor.parse(PDD, sweep).output(folder).run();
    Files.writeString(second, LINES.replace("110", "121"));

    assertThatThrownBy(Provisor.parse(PDD, sweep).output(folder)::run)
        .hasMessageContaining("input files have changed");
  }

  @Test
  void theStudyFileMayBeEditedInItsCommentsAndItsStopRule(@TempDir Path inputs) throws IOException {
    Path study = Files.writeString(inputs.resolve("study.yaml"), PDD);
    Provisor.load(study).output(folder).run();
    Files.writeString(study, "# Tighter.\n" + PDD.replace("0.02", "0.01"));

    assertThat(Provisor.load(study).output(folder).run().run().resumedBatches()).isPositive();
  }

  @Test
  void aCheckpointOfALaterFormatIsRefused() throws IOException {
    Owner owner = Owner.of(Studies.plan(PDD).resolved(), List.of());
    Snapshot.EMPTY.write(
        folder, new Owner("provisor checkpoint format 99", owner.study(), owner.keys()));

    Folders.assertRefused(Provisor.parse(PDD), folder, "a format that this release does not read");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.9})
  void aTruncatedCheckpointFallsBackToTheOneBefore(double share) throws IOException {
    saveTwice();
    truncate(Snapshot.LATEST, share);
    Result result = Provisor.parse(PDD).output(folder).run();

    assertThat(result.run().resumedBatches()).isEqualTo(3);
    assertThat(result.warnings()).anyMatch(text -> text.contains("the checkpoint before it"));
    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD));
  }

  @Test
  void oneFlippedBitAnywhereInACheckpointIsSeen() throws IOException {
    saveTwice();
    Path file = folder.resolve(Snapshot.LATEST);
    byte[] bytes = Files.readAllBytes(file);
    for (int i = 0; i < bytes.length; i++) {
      byte[] altered = bytes.clone();
      altered[i] ^= (byte) (1 << i % 8);

      assertThat(Snapshot.read(Files.write(file, altered))).isEmpty();
    }
  }

  @Test
  void aTruncatedJournalCostsItsWorkAndNoBit() throws IOException {
    Provisor.parse(PDD).output(folder).run();
    truncate(Journal.NAME, 0.9);
    Result result = Provisor.parse(PDD).output(folder).run();

    assertThat(result.warnings()).anyMatch(text -> text.contains("journal is damaged"));
    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD));
    assertThat(Provisor.parse(PDD).output(folder).run().warnings())
        .noneMatch(text -> text.contains("damaged"));
  }

  @Test
  void aDiskThatRefusesASaveEndsTheRunAndKeepsTheLastGoodState() throws IOException {
    saveTwice();
    Path obstacle = folder.resolve(Snapshot.PREVIOUS);
    Files.delete(obstacle);
    Plan plan = Studies.plan(PDD);
    OutputFolder out = Studies.open(folder, plan);
    Files.createDirectory(obstacle);
    out.checkpoint().touch();

    assertThatThrownBy(out::close)
        .isInstanceOf(DiskFailure.class)
        .hasMessageStartingWith("cannot write to " + folder);
    Files.delete(obstacle);
    assertThat(Provisor.parse(PDD).output(folder).run().run().resumedBatches()).isEqualTo(6);
  }

  @Test
  void aRunThatComputedNothingDoesNotClaimTheFolder() {
    Studies.open(folder, Studies.plan(PDD, "seed=2")).close();

    assertThat(Provisor.parse(PDD).output(folder).run().status()).isEqualTo(Status.CONVERGED);
  }

  /** Leaves 3 batches in the previous checkpoint, and 6 in the latest. */
  private void saveTwice() throws IOException {
    Plan plan = Studies.plan(PDD);
    Job job = ((PddStudy) plan.study(0)).expectedValues();
    Simulation.Sampler sampler = job.legs().get(0).sampler(Kernel.fastest());
    Fold fold = Fold.of(sampler.sample(job.batch(0).orElseThrow()));
    for (int batches : List.of(3, 6)) {
      while (fold.batches() < batches) {
        fold = fold.add(job, sampler.sample(job.batch(fold.batches()).orElseThrow()));
      }
      try (OutputFolder out = Studies.open(folder, plan);
          JobLog log = out.point(0).open(job)) {
        log.add(fold, List.of());
      }
    }
  }

  private void truncate(String name, double share) throws IOException {
    try (FileChannel file = FileChannel.open(folder.resolve(name), StandardOpenOption.WRITE)) {
      file.truncate((long) (share * file.size()));
    }
  }
}

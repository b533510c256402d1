package dev.provisor.store;

import static dev.provisor.api.Studies.PDD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.config.Plan;
import dev.provisor.impairment.PddStudy;
import dev.provisor.random.Kernel;
import dev.provisor.result.Result;
import dev.provisor.study.Engine;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Release;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What becomes of saved work when the code changes. The changes are played on the saved side. */
class UpgradeTest {
  private static final String OLD_BUILD = "0.0.9 (numerics 7)";
  private static final String TWO_JOBS = "risk.levels=[0.9]";

  @TempDir Path folder;

  /** The same simulation in another class, with another layout. */
  record Renamed(int added, Simulation inner) implements Simulation {
    @Override
    public Numerics numerics() {
      return inner.numerics();
    }

    @Override
    public Schedule schedule() {
      return inner.schedule();
    }

    @Override
    public Sampler sampler(Kernel kernel) {
      return inner.sampler(kernel);
    }
  }

  @Test
  void workSavedUnderOtherClassesAndLabelsIsKeptAndResumed() {
    long saved = save(Studies.plan(PDD, TWO_JOBS), 20);
    Result result = Provisor.parse(PDD, TWO_JOBS).output(folder).run();

    assertThat(result.run().resumedBatches()).isEqualTo(saved).isGreaterThan(20 + 31);
    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD, TWO_JOBS));
    assertThat(result.warnings()).noneMatch(text -> text.contains("version"));
  }

  @Test
  void workSavedUnderOtherClassesGoesOnToATighterTarget() {
    save(Studies.plan(PDD, TWO_JOBS), 20);
    String tighter = "stop.relativeError=0.005";
    Result result = Provisor.parse(PDD, TWO_JOBS, tighter).output(folder).run();

    assertThat(result.run().resumedBatches()).isGreaterThan(31);
    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD, TWO_JOBS, tighter));
  }

  @Test
  void aJobAtTheSamePositionWithAnotherFirstBatchIsAnotherJob() {
    Work work = work(0, 40);
    Work.Identity moved = new Work.Identity("other", "position", "targets", 0, Release.BUILD);

    assertThat(new Resumption(job("seed=1"), moved, Optional.empty()).recognises(work)).isTrue();
    assertThat(new Resumption(job("seed=2"), moved, Optional.empty()).recognises(work)).isFalse();
  }

  @Test
  void finishedWorkOfEarlierNumericsIsKeptWithItsVersion() throws IOException {
    Provenance said = new Provenance();
    Work finished = work(job().numerics().version(), Long.MAX_VALUE);

    assertThat(upgraded("targets").recognises(finished)).isTrue();
    assertThat(upgraded("other targets").recognises(finished)).isFalse();
    assertThat(upgraded("targets").choose(List.of(finished), said)).contains(finished);
    assertThat(said.sentences().toString()).contains(OLD_BUILD, "Its finished work was kept");
    assertThat(said.lostFinishedWork()).isFalse();
  }

  @Test
  void unfinishedWorkOfEarlierNumericsStartsAgain() throws IOException {
    Provenance said = new Provenance();

    assertThat(upgraded("targets").choose(List.of(work(job().numerics().version(), 9)), said))
        .isEmpty();
    assertThat(said.sentences().toString())
        .contains("pdd-expectations", OLD_BUILD, "had not finished starts again");
  }

  @Test
  void finishedWorkWithAnotherNumberOfFiguresIsNeverRead() throws IOException {
    Provenance said = new Provenance();
    Work finished = work(job().numerics().version(), Long.MAX_VALUE);
    Fold narrow = Rehearsal.first(job("horizons=[1]"), Long.MAX_VALUE);
    Work other =
        new Work(finished.job(), "", new Saved(job().stop(), narrow, List.of(), Mark.START));

    assertThat(upgraded("targets").choose(List.of(other), said)).isEmpty();
    assertThat(said.lostFinishedWork()).isTrue();
  }

  @Test
  void anUnreadableSimulationStartsAgainAloneAndTheEarlierResultIsCopied() throws IOException {
    Plan plan = Studies.plan(PDD, TWO_JOBS);
    Provisor.parse(PDD, TWO_JOBS).output(folder).run();
    String earlier = Files.readString(folder.resolve("result.json"));
    Checkpoint.remove(folder);
    long saved = save(plan, 20);
    Snapshot snapshot = Snapshot.read(folder.resolve(Snapshot.LATEST)).orElseThrow();
    Work work = snapshot.jobs().get(0);
    Work.Identity job = work.job();
    Work.Identity retired =
        new Work.Identity(job.parameters(), job.position(), job.targets(), 0, OLD_BUILD);
    new Snapshot(snapshot.journalBytes(), List.of(new Work(retired, "", work.saved())))
        .write(folder, Owner.of(plan.resolved(), List.of()));
    Result result = Provisor.parse(PDD, TWO_JOBS).output(folder).run();

    assertThat(result.run().resumedBatches()).isEqualTo(saved - 20);
    assertThat(result.warnings().toString()).contains("pdd-losses has changed", "starts again");
    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD, TWO_JOBS));
    assertThat(folder.resolve("earlier-results/result.json")).hasContent(earlier);
  }

  @Test
  void aKeyThatIsNewerThanTheCheckpointMayOnlyHaveItsDefault() throws IOException {
    ObjectNode earlier = Studies.plan(PDD).resolved();
    assertThat(earlier.remove("seed")).isNotNull();
    assertThat(((ObjectNode) earlier.at("/portfolio/lines/0")).remove("dividendYield")).isNotNull();
    Snapshot.EMPTY.write(folder, Owner.of(earlier, List.of()));

    Folders.assertRefused(
        Provisor.parse(PDD, "portfolio.lines.0.dividendYield=0.03"), folder, "another study");
    assertThat(Provisor.parse(PDD).output(folder).run().status()).isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @MethodSource("dev.provisor.store.Folders#released")
  void theKeysOfFormatOneLeaveOutWhateverIsAddedToAnyBlock(List<String> fixture)
      throws IOException {
    JsonNode released = Folders.releasedResult(fixture.get(0)).path("study");
    JsonNode later = released.deepCopy();
    later.properties().stream()
        .filter(key -> !key.getKey().equals("sweep"))
        .forEach(key -> addKey(key.getValue()));
    ((ObjectNode) later).put("added", 1);

    assertThat(StudyKeys.ofFormatOne().restrict(later).toString()).isEqualTo(released.toString());
  }

  @Test
  void eachSimulationHasANameOfItsOwn() {
    assertThat(Stream.of(Numerics.values()).map(Numerics::id)).doesNotHaveDuplicates();
  }

  private static void addKey(JsonNode node) {
    node.forEach(UpgradeTest::addKey);
    if (node instanceof ObjectNode block) {
      block.put("added", 1);
    }
  }

  private static Job job(String... settings) {
    return ((PddStudy) Studies.plan(PDD, settings).study(0)).expectedValues();
  }

  private static Work work(int version, long batches) {
    Job job = job("seed=1");
    return new Work(
        new Work.Identity("parameters", "position", "targets", version, OLD_BUILD),
        Resumption.opening(Rehearsal.first(job, 1)),
        new Saved(job.stop(), Rehearsal.first(job, batches), List.of(), Mark.START));
  }

  /** The job in a build that has renamed its class and raised its version. */
  private static Resumption upgraded(String targets) {
    int next = job().numerics().version() + 1;
    return new Resumption(
        job(), new Work.Identity("other", "position", targets, next, "later"), Optional.empty());
  }

  /** Saves the first job whole and so many batches of the second, and counts the batches. */
  private long save(Plan plan, int batchesOfTheSecond) {
    List<Long> saved = new ArrayList<>();
    try (OutputFolder out = Studies.open(folder, plan)) {
      PointLog point = out.onlyPoint();
      plan.study(0)
          .run(
              job -> {
                Simulation renamed = new Renamed(1, job.legs().get(0));
                Fold fold =
                    Rehearsal.first(job, saved.isEmpty() ? Long.MAX_VALUE : batchesOfTheSecond);
                try (JobLog log = point.open(Job.of("Other", renamed, job.stop(), job.goal()))) {
                  log.add(Rehearsal.first(job, 1), List.of());
                  log.add(fold, List.of());
                  fold.verdict(job).ifPresent(ended -> log.finish());
                }
                saved.add(fold.batches());
                return new Engine.Outcome(fold, Status.INTERRUPTED);
              });
    }
    return saved.stream().mapToLong(Long::longValue).sum();
  }
}

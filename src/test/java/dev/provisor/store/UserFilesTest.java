package dev.provisor.store;

import static dev.provisor.api.Studies.PDD;
import static dev.provisor.store.Folders.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.config.Plan;
import dev.provisor.report.CsvStyle;
import dev.provisor.report.ReportFile;
import dev.provisor.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run touches only what runs wrote and what is unchanged since, and never an input. */
class UserFilesTest {
  private static final String LINES = "name,quantity,cost,price,volatility\nA,1,110,100,0.3\n";
  private static final String SCENARIOS =
      "{kind: scenarios, horizon: 2, rates: {model: vasicek}, stop: {paths: 100}}";
  private static final String SWEEP = "sweep.rates.initial=[0.01, 0.02]";

  @TempDir Path folder;
  @TempDir Path elsewhere;

  /** The study is endless, so a refusal that came after computing would never come. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "report.html",
        "result.xlsx",
        "result.json",
        "lines.csv",
        "checkpoint",
        "checkpoint.previous",
        "checkpoint.journal",
        "provisor.files"
      })
  void aUsersFileOfThatNameIsNamedBeforeComputing(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");

    assertRefused(Provisor.parse(PDD, Studies.ENDLESS), folder, name + " is not on record");
    assertRefused(Provisor.parse(PDD, Studies.ENDLESS).fresh(), folder, name);
  }

  @Test
  void everyFileInTheWayIsNamedAtOnce() throws IOException {
    Files.createFile(folder.resolve("checkpoint"));
    Files.createDirectory(folder.resolve("horizons.csv"));
    Files.createSymbolicLink(folder.resolve("report.html"), elsewhere.resolve("absent"));
    Files.createSymbolicLink(folder.resolve(".lock"), elsewhere.resolve("absent"));

    assertRefused(
        Provisor.parse(PDD),
        folder,
        "checkpoint is not",
        "horizons.csv is a folder",
        "report.html is a link",
        ".lock");
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void otherFilesAreLeftAlone() throws IOException {
    List<String> names =
        List.of("notes.csv", "risk.csv", ".lock", ".report.html.part", ".checkpoint.part");
    for (String name : names) {
      Files.writeString(folder.resolve(name), LINES);
    }
    Path study = Files.writeString(folder.resolve("study.yaml"), PDD);
    Provisor.load(study, "portfolio.lines=notes.csv").output(folder).run();
    Provisor.load(study).output(folder).fresh().run();

    assertThat(names).allSatisfy(name -> assertThat(folder.resolve(name)).hasContent(LINES));
    assertThat(study).hasContent(PDD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lines.csv", "report.html", "result.json", "checkpoint"})
  void aFileSavedOverAResultIsKept(String name) throws IOException {
    Provisor.parse(PDD).output(folder).run();
    Files.writeString(folder.resolve(name), LINES);

    assertRefused(Provisor.parse(PDD), folder, name);
    assertRefused(Provisor.parse(PDD).fresh(), folder, name);
    Files.delete(folder.resolve(name));
    assertThat(Provisor.parse(PDD).output(folder).run().run().resumedBatches()).isPositive();
  }

  @Test
  void anEditThatKeepsTheSizeAndTheDateIsSeen() throws IOException {
    Provisor.parse(PDD).output(folder).run();
    Path file = folder.resolve("lines.csv");
    FileTime date = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(
        Files.writeString(file, Files.readString(file).replace('A', 'B')), date);

    assertRefused(Provisor.parse(PDD), folder, "lines.csv has changed");
  }

  @Test
  void anInputIsKnownThroughAnyLink() throws IOException {
    Path lines = Files.writeString(folder.resolve("lines.csv"), LINES);
    for (Path link :
        List.of(
            lines,
            Files.createSymbolicLink(elsewhere.resolve("soft.csv"), lines),
            Files.createLink(elsewhere.resolve("hard.csv"), lines),
            Files.createSymbolicLink(elsewhere.resolve("door"), folder).resolve("lines.csv"))) {
      assertRefused(
          Provisor.parse(PDD, "portfolio.lines=" + link), folder, "lines.csv is an input");
    }
    Files.delete(elsewhere.resolve("door"));
    Files.delete(elsewhere.resolve("soft.csv"));
  }

  @Test
  void aResultThatHasBecomeAnInputIsNeitherReplacedNorRemoved() throws IOException {
    Provisor.load(Folders.study("curve")).output(folder).run();
    Path curve = folder.resolve("curve.csv");
    String before = Files.readString(curve);
    String file = "{file: '" + curve + "', column: rate}";

    assertRefused(
        Provisor.parse("{kind: curve, curve: " + file + "}").fresh(),
        folder,
        "curve.csv is an input");
    Provisor.parse(PDD, "rates={model: hull-white, curve: " + file + "}")
        .output(folder)
        .fresh()
        .run();
    assertThat(curve).hasContent(before);
  }

  @Test
  void anEditedResultThatTheStudyDoesNotWriteStays() throws IOException {
    Provisor.parse(PDD, "risk.levels=[0.5]").output(folder).run();
    Files.writeString(folder.resolve("risk.csv"), "mine");
    Provisor.parse(PDD).output(folder).fresh().run();

    assertThat(folder.resolve("risk.csv")).hasContent("mine");
  }

  @Test
  void theFilesOfASweepAndItsExportsAreForeseen() throws IOException {
    for (String name : List.of("sweep.csv", "scenarios-2.csv", "scenarios-3.csv")) {
      Files.writeString(folder.resolve(name), "mine");
    }

    assertRefused(
        Provisor.parse(SCENARIOS, SWEEP),
        folder,
        ": scenarios-2.csv is not on record as a run's; sweep.csv is not");
  }

  @ParameterizedTest
  @MethodSource("finished")
  void everyTableOfEveryKindIsForeseen(String study) throws IOException {
    Provisor.load(Folders.study(study)).output(folder).run();

    assertThat(Stream.of(folder.toFile().list()).filter(name -> name.endsWith(".csv")))
        .isNotEmpty()
        .allMatch(new CsvNames(Plan.load(Folders.study(study), List.of())));
  }

  static Stream<String> finished() throws IOException {
    return Folders.released().map(fixture -> fixture.get(0)).distinct();
  }

  @Test
  void exportedRowsThatWereAddedToAreKept() throws IOException {
    Provisor.parse(SCENARIOS).output(folder).run();
    Files.writeString(folder.resolve("scenarios.csv"), "101,0\n", StandardOpenOption.APPEND);

    assertRefused(Provisor.parse(SCENARIOS), folder, "scenarios.csv has changed");
  }

  @Test
  void aBackupMadeOfHardLinksDoesNotChange() throws IOException {
    Provisor.parse(SCENARIOS, SWEEP, "stop.paths=5000").output(folder).run();
    for (Path file : Folders.contents(folder).keySet()) {
      Files.createLink(elsewhere.resolve(file.getFileName()), file);
    }
    Map<Path, String> backup = Folders.contents(elsewhere);
    Provisor.parse(SCENARIOS, SWEEP, "stop.paths=6000").output(folder).run();

    assertThat(Folders.contents(elsewhere)).isEqualTo(backup);
  }

  @Test
  void aFileSavedWhileTheRunGoesOnIsKept() throws IOException {
    Result result = Provisor.parse(PDD).run();
    try (OutputFolder out = Studies.open(folder, Studies.plan(PDD))) {
      Files.writeString(folder.resolve("lines.csv"), LINES);

      assertThatThrownBy(() -> out.write(result)).hasMessageContaining("lines.csv is not");
    }
    assertThat(folder.resolve("lines.csv")).hasContent(LINES);
    assertThat(folder.resolve("result.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "old, false, true",
    "old and new, false, true",
    "old and n, false, false",
    "old and n, true, true",
    "odd and n, true, false",
    "old and new too, true, false"
  })
  void aKillBetweenARecordAndItsWriteLeavesAFileThatIsKnown(
      String found, boolean appending, boolean known) throws IOException {
    Path file = folder.resolve("lines.csv");
    Mark before = Mark.of(Files.writeString(file, "old"));
    Mark after = Mark.of(Files.writeString(file, "old and new"));
    try (Manifest killed = new Manifest(folder)) {
      killed.record(new Manifest.Change("lines.csv", before, after, appending));
      Files.writeString(file, found);

      assertThat(new Manifest(folder).vouchesFor("lines.csv")).isEqualTo(known);
    }
  }

  @Test
  void theDraftOfAKilledRunIsRemoved() throws IOException {
    Path left = new Draft(folder.resolve("report.html")).path();
    Provisor.parse(PDD).output(folder).run();

    assertThat(left).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void aDiskThatFillsGivesItsCauseWhateverIsBeingWritten(int room) {
    for (ReportFile file : ReportFile.all(Provisor.parse(PDD).run(), CsvStyle.FRENCH)) {
      OutputStream disk =
          new OutputStream() {
            private int left = room;

            @Override
            public void write(int value) throws IOException {
              if (left-- <= 0) {
                throw new IOException("No space left on device");
              }
            }
          };

      assertThatThrownBy(() -> WatchedStream.write(file.content(), disk), file.name())
          .isExactlyInstanceOf(IOException.class)
          .hasMessage("No space left on device");
    }
  }
}

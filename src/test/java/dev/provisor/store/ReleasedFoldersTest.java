package dev.provisor.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.config.Plan;
import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import dev.provisor.study.Numerics;
import dev.provisor.study.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The output folders of version 0.1.0, for every kind. When this fails because a change moved a
 * simulation's bits, raise its version in {@link Numerics}. The folders are never made again.
 */
class ReleasedFoldersTest {
  private static final Pattern CHANGED = Pattern.compile("Simulation (\\S+) has changed");

  private static final String SAME_TRACE = "sweep-same-trace";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.provisor.store.Folders#released")
  void savedWorkIsKeptOrResumedUnlessTheResultSaysThatItsNumericsChanged(List<String> fixture)
      throws IOException {
    String name = fixture.get(0);
    long saved = Folders.unpack(name, fixture.get(1), folder);
    Result result = run(name);

    assertThat(result.status()).isNotIn(Status.FAILED, Status.INTERRUPTED);
    assertThat(changed(result)).allMatch(simulation -> simulation.version() > 1);
    if (!says(result, "starts again")) {
      assertThat(result.run().resumedBatches()).isEqualTo(saved);
      assertHasTheReleasedFigures(name);
    } else if (!name.equals(SAME_TRACE)) {
      assertThat(changed(result)).isNotEmpty();
      // Finished work is given up only if it cannot be read, or told apart within a sweep.
      assertThat(
              fixture.get(1).equals("half")
                  || says(result, "no longer fit")
                  || name.equals("sweep-export"))
          .isTrue();
    }
    if (saved > 0 && fixture.get(1).equals("finished") && !says(result, "starts again")) {
      assertThat(result.warnings())
          .anyMatch(text -> text.matches(".*(from|since) version 0.1.0.*"));
    }
    Result again = run(name);
    assertThat(again.findings().tables()).isEqualTo(result.findings().tables());
    assertThat(again.warnings()).noneMatch(text -> text.matches(".*(starts again|copied).*"));
  }

  @Test
  void everyReleasedKindHasItsFolders() throws IOException {
    Set<String> kinds = new TreeSet<>();
    for (List<String> fixture : Folders.released().toList()) {
      kinds.add(Folders.releasedResult(fixture.get(0)).path("kind").asText());
    }

    assertThat(kinds)
        .containsExactlyInAnyOrderElementsOf(
            StudyKeys.ofFormatOne().blocks().keySet().stream()
                .map(block -> block.substring(0, block.indexOf('/')))
                .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdd", "scenarios", "allocation", "sweep", "calibrate"})
  void theStudyInAReleasedResultIsStillThatStudy(String name) throws IOException {
    JsonNode stored = Folders.releasedResult(name).path("study");

    assertThat(Studies.plan(stored.toString()).resolved())
        .isEqualTo(Plan.load(Folders.study(name), List.of()).resolved());
  }

  @Test
  void aPointNeverTakesTheWorkOfAnotherWithTheSameFirstFigure() throws IOException {
    Folders.unpack(SAME_TRACE, "half", folder);
    Result result = run(SAME_TRACE);

    assertThat(says(result, "starts again")).isTrue();
    assertThat(secondPoint(result))
        .isEqualTo(secondPoint(Provisor.load(Folders.study(SAME_TRACE)).run()));
  }

  @ParameterizedTest
  @CsvSource({
    "pdd, stop.relativeError=0.01",
    "greeks, stop.relativeError=0.01",
    "model-point, stop.relativeError=0.002",
    "sweep, stop.relativeError=0.001",
    "best-estimate, stop.relativeError=0.00005",
    "scenarios, stop.paths=40"
  })
  void aTighterTargetGivesTheBitsOfAFreshRun(String name, String setting) throws IOException {
    Folders.unpack(name, "finished", folder);
    Result result = run(name, setting);

    if (!says(result, "Its finished work was kept")) {
      assertThat(result.findings().tables())
          .isEqualTo(Provisor.load(Folders.study(name), setting).run().findings().tables());
    }
    assertThat(result.run().resumedBatches() > 0 || !changed(result).isEmpty()).isTrue();
  }

  @Test
  void anotherStudyIsStillRefused() throws IOException {
    Folders.unpack("pdd", "half", folder);

    Folders.assertRefused(Provisor.load(Folders.study("pdd"), "seed=2"), folder, "another study");
  }

  @ParameterizedTest
  @CsvSource({
    "pdd, finished, lines.csv",
    "pdd, finished, result.json",
    "pdd, finished, report.html",
    "pdd, finished, result.xlsx",
    "sweep, finished, horizons.csv",
    "scenarios, finished, scenarios.csv",
    "curve, finished, curve.csv"
  })
  void aResultThatWasAddedToIsNotOverwritten(String name, String state, String file)
      throws IOException {
    Folders.unpack(name, state, folder);
    Files.writeString(folder.resolve(file), "Checked.\n", StandardOpenOption.APPEND);

    Folders.assertRefused(Provisor.load(Folders.study(name)), folder, file + " has changed");
    Folders.assertRefused(Provisor.load(Folders.study(name)).fresh(), folder, file);
  }

  @ParameterizedTest
  @CsvSource({"sweep, lines.csv", "scenarios, scenarios.csv"})
  void aFileSavedOverOneOfAKilledRunIsNotOverwritten(String name, String file) throws IOException {
    Folders.unpack(name, "half", folder);
    Files.writeString(folder.resolve(file), "name,cost\nA,1\n");

    Folders.assertRefused(Provisor.load(Folders.study(name)), folder, file + " has changed");
  }

  @Test
  void anEditThatCannotBeSeenSurvivesInACopy() throws IOException {
    Folders.unpack("pdd", "finished", folder);
    Path report = folder.resolve("report.html");
    String edited = Files.readString(report).replace("<header>", "<header>Approved");
    Files.writeString(report, edited);

    assertThat(run("pdd").warnings()).anyMatch(text -> text.contains("earlier-results"));
    assertThat(Files.readString(folder.resolve("earlier-results/report.html"))).isEqualTo(edited);
  }

  private Result run(String name, String... settings) {
    return Provisor.load(Folders.study(name), settings).output(folder).run();
  }

  private static List<List<Cell>> secondPoint(Result result) {
    return result.table("lines").where("portfolio.lines.1.volatility", 0.4).rows();
  }

  private static boolean says(Result result, String words) {
    return result.warnings().stream().anyMatch(text -> text.contains(words));
  }

  private static List<Numerics> changed(Result result) {
    List<String> named =
        CHANGED.matcher(result.warnings().toString()).results().map(at -> at.group(1)).toList();
    return Stream.of(Numerics.values()).filter(known -> named.contains(known.id())).toList();
  }

  /** Tables and columns may be added, and texts reworded. */
  private void assertHasTheReleasedFigures(String name) throws IOException {
    JsonNode today = new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    JsonNode released = Folders.releasedResult(name).path("tables");
    if (name.equals("calibrate")) {
      assertIsNowUnbiased(today.at("/tables/parameters"), released.path("parameters"));
    }
    // A search finds a minimum to the square root of the precision of doubles, and no closer.
    double precision = name.equals("calibrate") ? Math.sqrt(Math.ulp(1.0)) : 1e-9;
    assertHasNumbers(today.path("tables"), released, "tables", precision);
  }

  /**
   * The release divided the variance of the equity's 11 returns by 11, not by 10. Its two figures
   * are checked here, and taken out of the released table.
   */
  private static void assertIsNowUnbiased(JsonNode today, JsonNode released) {
    List<Integer> rows =
        IntStream.range(0, released.size())
            .filter(row -> released.path(row).path("risk").asText().equals("equity"))
            .boxed()
            .toList();
    ToDoubleBiFunction<JsonNode, Integer> figure =
        (table, i) -> table.path(rows.get(i)).at("/estimate/value").asDouble();
    double variance = Math.pow(figure.applyAsDouble(released, 1), 2);
    assertThat(figure.applyAsDouble(today, 1)).isCloseTo(Math.sqrt(1.1 * variance), within(1e-7));
    assertThat(figure.applyAsDouble(today, 0))
        .isCloseTo(figure.applyAsDouble(released, 0) + 0.1 * variance / 2, within(1e-7));
    rows.forEach(row -> ((ObjectNode) released.path(row)).remove("estimate"));
  }

  private static void assertHasNumbers(
      JsonNode today, JsonNode released, String path, double precision) {
    if (released.isNumber()) {
      double figure = released.doubleValue();
      assertThat(today.asDouble(Double.NaN))
          .as(path)
          .isCloseTo(figure, within(precision * (1 + Math.abs(figure))));
    } else if (released.isArray()) {
      for (int i = 0; i < released.size(); i++) {
        assertHasNumbers(today.path(i), released.get(i), path + "." + i, precision);
      }
    } else {
      released.forEachEntry(
          (key, value) -> assertHasNumbers(today.path(key), value, path + "." + key, precision));
    }
  }
}

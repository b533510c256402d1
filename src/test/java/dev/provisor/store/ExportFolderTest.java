package dev.provisor.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.api.Provisor;
import dev.provisor.config.Plan;
import dev.provisor.scenarios.ScenarioTable;
import dev.provisor.scenarios.ValidateStudy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios in SimBEL's layout, from the study to the disk and back. */
class ExportFolderTest {
  private static final String STUDY =
      """
      kind: scenarios
      horizon: 3
      stepsPerYear: 2
      terms: [1, 10]
      stop: {paths: 200}
      simbel: {}
      assets:
        - {name: immobilier, volatility: 0.1, dividendYield: 0.04}
        - {name: cac, volatility: 0.2, dividendYield: 0.02}
      inflation: {initial: 0.03, mean: 0.02, speed: 0.4, volatility: 0.008}
      """;
  private static final String DEFLATOR = "esg/ESG/Simulation_Deflateurs/Deflateur.csv";

  @TempDir Path folder;
  @TempDir Path elsewhere;

  @Test
  void bothLayoutsReadBackToTheSameFigures() {
    run("adjust=true", "shocks={}", "spotRates=true", "totalReturns=true").run();
    for (String set : List.of("", "_up", "_down")) {
      ScenarioTable rows = read("scenarios" + set.replace('_', '-') + ".csv");
      ScenarioTable simbel = read("esg/ESG" + set);
      assertThat(rows.assets())
          .extracting(ScenarioTable.Prices::name)
          .containsExactly("immobilier", "cac");
      assertThat(simbel.assets())
          .extracting(ScenarioTable.Prices::name)
          .containsExactly("property1", "equity1");
      assertThat(rows.bonds()).hasSize(2);
      assertThat(simbel.bonds()).hasSize(36);
      assertSame(simbel.deflator().orElseThrow(), rows.deflator().orElseThrow(), 1, 0);
      assertSame(simbel.priceIndex().orElseThrow(), rows.priceIndex().orElseThrow(), 1, 0);
      assertSame(simbel.bonds().get(13).prices(), rows.bonds().get(1).prices(), 1, 0);
      assertSame(simbel.assets().get(0).values(), rows.assets().get(0).values(), 100, 0.04);
      assertSame(simbel.assets().get(1).values(), rows.assets().get(1).values(), 100, 0.02);
    }
  }

  @Test
  void aLargerSetGoesOnFromTheSavedLinesWhateverAKillLeftAfterThem() throws IOException {
    run("stop.paths=300").output(elsewhere).run();
    run().run();
    try (Manifest manifest = new Manifest(folder);
        GrowingFile killed = new GrowingFile(folder, DEFLATOR, manifest)) {
      killed.write("1;0,9".getBytes(StandardCharsets.UTF_8));
    }

    // Each of the three jobs goes on from its 24 batches before the last.
    assertThat(run("stop.paths=300").run().run().resumedBatches()).isEqualTo(3 * 24);
    assertThat(files(folder)).isEqualTo(files(elsewhere)).hasSize(9);
  }

  @Test
  void aFileThatWasRemovedIsMadeAgain() throws IOException {
    run().run();
    Map<Path, String> whole = files(folder);
    Files.delete(folder.resolve(DEFLATOR));
    run().run();
    assertThat(files(folder)).isEqualTo(whole);
  }

  @Test
  void aUsersFileOrLinkInTheWayIsRefusedBeforeAnyWork() throws IOException {
    Files.createSymbolicLink(folder.resolve("esg"), elsewhere);
    Folders.assertRefused(run(), folder, "esg is not a plain folder");
    assertThat(elsewhere).isEmptyDirectory();

    Files.delete(folder.resolve("esg"));
    Files.createDirectories(folder.resolve("esg/ESG"));
    Files.writeString(folder.resolve("esg/ESG/noms_liens.csv"), "mine");
    Folders.assertRefused(run(), folder, "esg/ESG/noms_liens.csv is not on record");
    assertThat(folder.resolve("esg/ESG/noms_liens.csv")).hasContent("mine");
  }

  @Test
  void startingAfreshRemovesOnlyWhatRunsWroteAndLeftUnchanged() throws IOException {
    run().run();
    Files.writeString(folder.resolve("esg/ESG/notes.txt"), "mine");
    Files.writeString(folder.resolve(DEFLATOR), "edited");
    Folders.assertRefused(run().fresh(), folder, DEFLATOR + " has changed");

    Provisor.parse("kind: scenarios\nhorizon: 1\nstop: {paths: 4}").output(folder).fresh().run();
    assertThat(files(folder).values()).containsExactlyInAnyOrder("mine", "edited");
  }

  @Test
  void eachPointOfASweepHasAFolder() {
    run("sweep={seed: [1, 2]}", "stop.paths=10").run();
    assertThat(read("esg-1/ESG").deflator().orElseThrow()[1])
        .isNotEqualTo(read("esg-2/ESG").deflator().orElseThrow()[1]);
  }

  /** The yearly index from 1, with dividends reinvested, against half-yearly prices. */
  private static void assertSame(double[][] index, double[][] prices, double today, double yield) {
    assertThat(index).hasDimensions(4, 200);
    for (int year = 0; year < index.length; year++) {
      for (int n = 0; n < index[year].length; n++) {
        assertThat(index[year][n])
            .isCloseTo(prices[2 * year][n] / today * Math.exp(yield * year), within(1e-13));
      }
    }
  }

  private Provisor run(String... settings) {
    return Provisor.parse(STUDY, settings).output(folder);
  }

  private ScenarioTable read(String name) {
    Plan plan = Plan.parse("kind: validate\nscenarios: " + name, "study.yaml", folder, List.of());
    return ((ValidateStudy) plan.study(0)).scenarios().content().table();
  }

  private static Map<Path, String> files(Path output) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(output.resolve("esg"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(output.relativize(file), Files.readString(file));
      }
    }
    return files;
  }
}

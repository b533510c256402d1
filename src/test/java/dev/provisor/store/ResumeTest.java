package dev.provisor.store;

import static dev.provisor.api.Studies.GREEKS;
import static dev.provisor.api.Studies.PDD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.api.Provisor;
import dev.provisor.api.Studies;
import dev.provisor.result.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the earlier run was, the later one gives the bits of a fresh run. */
class ResumeTest {
  private static final String SCENARIOS =
      "{kind: scenarios, horizon: 2, rates: {model: vasicek}, stop: {paths: 20000}}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {relativeError: 0.02}                   | {relativeError: 0.02}                   | true
          {relativeError: 0.02}                   | {relativeError: 0.02, maxTime: 1h}      | true
          {relativeError: 0.02}                   | {relativeError: 0.005}                  | true
          {relativeError: 0.005, maxPaths: 40001} | {relativeError: 0.005}                  | true
          {paths: 40001}                          | {paths: 50000}                          | true
          {paths: 32768}                          | {paths: 65536}                          | true
          {relativeError: 0.02}                   | {paths: 100000}                         | true
          {relativeError: 0.005}                  | {relativeError: 0.02}                   | false
          {paths: 100000}                         | {relativeError: 0.02}                   | false
          {paths: 50000}                          | {paths: 40001}                          | false
          {paths: 100}                            | {paths: 200}                            | false
          {relativeError: 0.02}                   | {relativeError: 0.02, confidence: 0.99} | false
          """)
  void aNewStopRuleGoesOnFromTheSavedPathsOnlyWhereAFreshRunWouldPass(
      String earlier, String later, boolean resumes) {
    run(PDD, "stop=" + earlier);
    Result result = run(PDD, "stop=" + later);

    assertThat(result.findings().tables()).isEqualTo(Studies.serial(PDD, "stop=" + later));
    assertThat(result.run().resumedBatches() > 0).isEqualTo(resumes);
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.005", "0.005, 0.02"})
  void greeksGoOnFromTheSavedChecks(double earlier, double later) {
    run(GREEKS, "stop.relativeError=" + earlier);
    Result result = run(GREEKS, "stop.relativeError=" + later);

    assertThat(result.findings().tables())
        .isEqualTo(Studies.serial(GREEKS, "stop.relativeError=" + later));
    assertThat(result.run().resumedBatches()).isPositive();
  }

  @Test
  void exportedRowsAreWrittenOnceInOrderWhateverAKillLeftAfterThem() throws IOException {
    Path rows = folder.resolve("scenarios.csv");
    run(SCENARIOS, "stop.paths=30000");
    byte[] whole = Files.readAllBytes(rows);
    Provisor.parse(SCENARIOS).output(folder).fresh().run();
    try (Manifest manifest = new Manifest(folder);
        GrowingFile killed = new GrowingFile(folder, "scenarios.csv", manifest)) {
      killed.write("20001,0,half a r".getBytes(StandardCharsets.UTF_8));
    }

    assertThat(run(SCENARIOS, "stop.paths=30000").run().resumedBatches()).isPositive();
    assertThat(Files.readAllBytes(rows)).isEqualTo(whole);
  }

  @Test
  void exportedRowsThatWereRemovedAreMadeAgain() throws IOException {
    Path rows = folder.resolve("scenarios.csv");
    run(SCENARIOS, "stop.paths=100");
    String whole = Files.readString(rows);
    Files.delete(rows);

    run(SCENARIOS, "stop.paths=100");
    assertThat(rows).hasContent(whole);
  }

  @Test
  void rowsWithNowhereToGoAreMentioned() {
    assertThat(Provisor.parse(SCENARIOS, "stop.paths=100").run().warnings())
        .anyMatch(text -> text.startsWith("scenarios.csv was not written"));
  }

  private Result run(String study, String setting) {
    return Provisor.parse(study, setting).output(folder).run();
  }
}

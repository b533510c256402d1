package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.provisor.api.Progress;
import dev.provisor.api.Studies;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Gap;
import dev.provisor.study.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest extends CommandRunner {

  @TempDir Path folder;
  private String study;

  @BeforeEach
  void writeTheStudy() throws IOException {
    study = Files.writeString(folder.resolve("study.yaml"), Studies.PDD).toString();
  }

  @Test
  void theResultGoesToStandardOutputAndWarningsToStandardError() throws IOException {
    assertThat(provisor("run", study, "--json", "--workers", "2", "--kernel", "scalar")).isZero();

    JsonNode result = new ObjectMapper().readTree(out());
    assertThat(result.at("/status").asText()).isEqualTo("converged");
    assertThat(result.at("/run/kernel").asText()).isEqualTo("scalar");
    assertThat(err()).contains("Warning: Not given, so assumed");
  }

  @Test
  void aSpentBudgetExitsThreeWithTheTables() {
    assertThat(provisor("run", study, "--set", "stop.maxPaths=100")).isEqualTo(3);
    assertThat(out()).contains("short of its target", "±");
  }

  @Test
  void pddRunsAPortfolioFileAsTheStudyThatItsFlagsStandFor() throws IOException {
    Path lines = folder.resolve("l'été: #1.csv");
    Files.writeString(lines, "name,quantity,cost,price\nA,1,110,100\nB,2,50,55\n");
    String flags = "--volatility 0.25 --horizons 1,2 --rule french-gaap --correlation 0.3";
    List<String> arguments = new ArrayList<>(List.of(flags.split(" ")));
    arguments.addAll(0, List.of("pdd", lines.toString(), "--json", "--set", "stop.paths=1000"));

    assertThat(provisor(arguments.toArray(String[]::new))).as(err()).isZero();
    JsonNode resolved = new ObjectMapper().readTree(out()).get("study");
    assertThat(resolved.at("/horizons")).hasToString("[1,2]");
    assertThat(resolved.at("/rule/preset").asText()).isEqualTo("french-gaap");
    assertThat(resolved.at("/portfolio/correlation").asDouble()).isEqualTo(0.3);
    assertThat(resolved.at("/portfolio/lines/1/volatility").asDouble()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run missing.yaml                      | missing.yaml
          run STUDY --workers 0                 | --workers
          run STUDY --workers many              | --workers
          run STUDY --kernel fast               | --kernel
          run STUDY --jsn                       | --json
          run STUDY --out STUDY                 | expected a folder
          run STUDY --listen localhost          | HOST:PORT
          run STUDY --keys STUDY                | --listen
          run STUDY --set sweep.rates.intial=[0] | initial
          pdd STUDY --horizons x                | command line: horizons.0
          worker                                | --join
          rnu                                   | --help
          """)
  void badInputExitsTwoWithAMessageAndNoTrace(String line, String hint) {
    String[] arguments =
        Stream.of(line.split(" ")).map(word -> word.replace("STUDY", study)).toArray(String[]::new);

    assertThat(provisor(arguments)).isEqualTo(2);
    assertThat(out()).isEmpty();
    assertThat(err()).contains(hint).doesNotContain("Exception", "\tat ");
  }

  @Test
  void helpAndCompletionNameEveryCommand() {
    for (String request : List.of("--help", "completion")) {

      assertThat(provisor(request)).isZero();
      assertThat(out()).contains("run", "pdd", "init", "check", "worker", "keys", "schema");
    }
  }

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    assertThat(provisor("--version")).isZero();

    assertThat(out().strip()).isEqualTo("provisor " + Release.VERSION);
    assertThat(Files.readString(Path.of("pom.xml"))).contains("<version>" + Release.VERSION + "<");
  }

  @Test
  void aMessageKeepsItsLinesButCannotDriveTheTerminal() {
    console(false).say("A\u001b[2J\nB\u202e");

    assertThat(err().lines()).containsExactly("A\ufffd[2J", "B\ufffd");
  }

  @Test
  void progressIsOneLineDrawnOverOnATerminal() {
    Console console = console(true);
    Gap gap = Gap.of("pdd at year 1", Estimate.around(12.16432, 0.002, 2), 0.001);
    new ProgressLine(console)
        .accept(
            new Progress("PDD", 65536, Optional.of(gap), Optional.of(Duration.ofSeconds(7)), 0, 1));
    console.say("Done.");

    String line = "pdd at year 1: 12.164 ± 0.004, 65,536 paths, about 7 s left";
    assertThat(err().strip()).isEqualTo(line + "\r\r" + " ".repeat(line.length()) + "\rDone.");
  }
}

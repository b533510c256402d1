package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code provisor compare}, from output folders. */
class CompareCommandTest extends CommandRunner {
  private static final String LANDING =
      """
      kind: closing
      date: 2026-09-30
      years: 2
      portfolio:
        lines:
          - {name: P, security: P, quantity: 10, cost: 100, price: 90, volatility: 0.3, provision: 25, high: 95}
          - {name: Q, security: Q, quantity: 5, cost: 50, price: 38, volatility: 0.25, high: 39}
      stop: {paths: 500}
      """;

  @TempDir Path folder;

  @Test
  void itWalksBetweenTheTwoResultsResumesAndLeavesThemAlone() throws IOException {
    String old = run("old", LANDING);
    String later = run("new", LANDING, "date=2026-11-02", "portfolio.lines.0.price=80");
    Map<Path, String> files = contents(old, later);
    String out = folder.resolve("walk").toString();

    assertThat(provisor("compare", old, later + "/result.json", "--out", out, "--json")).isZero();

    JsonNode result = new ObjectMapper().readTree(out());
    assertThat(result.at("/tables/walk/0/amount")).isEqualTo(closing(old));
    assertThat(result.at("/tables/walk/5/amount")).isEqualTo(closing(later));
    assertThat(result.at("/tables/walk/3/amount").toString()).isEqualTo("0");
    assertThat(result.at("/tables/lines/0/priceBefore").asInt()).isEqualTo(90);
    assertThat(result.at("/answer/1").asText()).contains("seen from 2026-11-02");
    assertThat(result.at("/run/inputs")).hasSize(2);
    assertThat(provisor("compare", old, later, "--out", out)).isZero();
    assertThat(err()).contains("from its checkpoint");
    for (String inside : List.of(old, later + "/walk")) {
      assertThat(provisor("compare", old, later, "--out", inside, "--fresh")).isEqualTo(2);
      assertThat(err()).contains("which is being compared");
    }
    assertThat(provisor("compare", old + "/result.json", later, "--out", old, "--fresh"))
        .isEqualTo(2);
    assertThat(contents(old, later)).isEqualTo(files);

    Path again = Files.writeString(folder.resolve("again.json"), result.get("study").toString());
    assertThat(provisor("run", again.toString(), "--json")).isZero();
    assertThat(new ObjectMapper().readTree(out()).get("tables")).isEqualTo(result.get("tables"));
  }

  @Test
  void aPddIsComparedAtTheHorizonAskedFor() throws IOException {
    String pdd = Files.readString(Path.of("../examples/pdd.yaml"));
    String old = run("old", pdd, "stop={paths: 2048}", "horizons=[1,5]");
    String later = run("new", pdd, "stop={paths: 2048}", "horizons=[1,2,5]", "rates.initial=0.05");

    assertThat(provisor("compare", old, later, "--set", "horizon=5", "--json")).isZero();

    JsonNode tables = new ObjectMapper().readTree(out()).get("tables");
    assertThat(tables.at("/walk/0/amount")).isEqualTo(result(old).at("/tables/horizons/1/pdd"));
    assertThat(tables.at("/walk/5/amount")).isEqualTo(result(later).at("/tables/horizons/2/pdd"));
    assertThat(tables.at("/lines/0/after/value")).isEqualTo(tables.at("/walk/5/amount/value"));
    assertThat(tables.at("/differences/0/key").asText()).isEqualTo("rates.initial");
  }

  @Test
  void whatIsNoFinishedProvisionIsRefusedByName() throws IOException {
    String good = run("good", LANDING, "date=2026-12-31", "years=1");
    String text = Files.readString(Path.of(good, "result.json"));
    Map<String, String> refusals =
        Map.of(
            run("swept", LANDING, "date=2026-12-31", "years=1", "sweep.seed=1,2"),
            "is the result of a sweep",
            run("curve", Files.readString(Path.of("../examples/curve.yaml"))),
            "expected one of kind closing or pdd",
            write("cut.json", text.replace("\"complete\"", "\"interrupted\"")),
            "did not finish",
            write("half.json", text.substring(0, 200)),
            "is not the result.json of a run",
            write("edited.json", text.replace("\"cost\": 100", "\"cost\": -1")),
            "study.portfolio.lines.0.cost",
            folder.toString(),
            "holds no result.json",
            folder.resolve("absent").toString(),
            "no such folder or file");
    refusals.forEach(
        (path, problem) -> {
          assertThat(provisor("compare", good, path)).isEqualTo(2);
          assertThat(err()).contains(path, problem);
        });
  }

  private String run(String name, String study, String... settings) throws IOException {
    String out = folder.resolve(name).toString();
    List<String> arguments =
        new ArrayList<>(List.of("run", write(name + ".yaml", study), "--out", out));
    Stream.of(settings).forEach(setting -> arguments.addAll(List.of("--set", setting)));
    assertThat(provisor(arguments.toArray(String[]::new))).as(this::err).isZero();
    return out;
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonNode result(String folder) throws IOException {
    return new ObjectMapper().readTree(Path.of(folder, "result.json").toFile());
  }

  private static JsonNode closing(String folder) throws IOException {
    return result(folder).at("/tables/movements/0/closing");
  }

  private static Map<Path, String> contents(String... folders) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        for (Path file : files.toList()) {
          contents.put(file, Files.getLastModifiedTime(file) + " " + Files.size(file));
        }
      }
    }
    return contents;
  }
}

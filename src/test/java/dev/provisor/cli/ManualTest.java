package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual quotes and names is what the product has today. */
class ManualTest extends CommandRunner {
  private static final Path ROOT = Path.of("..");
  private static final String CLOSE =
      "close ../examples/data/closing-inventory.csv --prices ../examples/data/closing-prices.csv --date ";

  @ParameterizedTest
  @CsvSource({
    "README.md, Landing on, " + CLOSE + "2026-09-30",
    "docs/first-study.md, Closing of, " + CLOSE + "2026-12-31",
    "docs/first-study.md, Impairment provision, 'pdd ../examples/data/inventaire.csv --horizons 1,5 --rule french-gaap'"
  })
  void aQuotedOutputIsWhatItsCommandPrints(String page, String start, String command)
      throws IOException {
    assertThat(provisor(command.split(" ", -1))).isZero();
    assertThat(matches("(?s)\n(" + start + ".*?)```", ROOT.resolve(page)))
        .singleElement()
        .satisfies(quoted -> assertThat(out()).startsWith(quoted));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkAndEveryExampleOfAPageExists(Path page) throws IOException {
    assertThat(matches("]\\(([\\w./-]+)[#)]", page))
        .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    assertThat(matches("\\b(examples/[\\w/-]*[a-z]\\.\\w+)", page))
        .allSatisfy(file -> assertThat(ROOT.resolve(file)).exists());
  }

  @Test
  void everyTestThatThePagesNameExists() throws IOException {
    List<String> tests = new ArrayList<>();
    for (String module : List.of("domain/src", "actors/src", "config/src", "src")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("test"))) {
        files.forEach(file -> tests.add(file.getFileName().toString().replace(".java", "")));
      }
    }
    for (Path page : pages()) {
      assertThat(matches("[`.]([A-Z]\\w+Test)`", page)).as(page.toString()).isSubsetOf(tests);
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  private static List<String> matches(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}

package dev.provisor.config;

import static dev.provisor.config.Folder.STUDY;
import static dev.provisor.config.Folder.lines;
import static dev.provisor.config.Folder.model;
import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void aStudyIsReadInAnyUsualEncodingAndIsItselfAnInput(String charset) {
    String text =
        (charset.equals("UTF-8") ? "\uFEFF" : "") + STUDY.replace("name: A", "name: Été €");
    folder.with("s.yaml", text.getBytes(Charset.forName(charset)));
    Plan plan = Plan.load(folder.path().resolve("s.yaml"), List.of());
    assertThat(lines(plan).get(0).name()).contains("Été €");
    assertThat(plan.inputs()).singleElement().matches(file -> file.name().endsWith("s.yaml"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\n\t\"kind\": \"pdd\",\n\t\"seed\": null,\n\t\"portfolio\": {\"lines\": [{\"name\": \"A\", \"cost\": 1.1e2, \"price\": 100, \"volatility\": 0.3}]}\n}",
        "// exported\n{\"kind\": \"pdd\", \"portfolio\": {\"lines\": [{\"name\": \"A\", \"cost\": 110, \"price\": 100, \"volatility\": 0.3},]}}",
        "{kind: pdd, portfolio: {lines: {name: A, cost: 110, price: 1e2, volatility: 30%}}}",
        "---\r\nkind\u00A0:\u00A0PDD\r\nrule: ~\r\nportfolio:\r\n  lines:\r\n  - {name: A,cost: '110',price: 1_00, volatility: 30 %}\r\n---\r\n"
      })
  void otherSpellingsGiveTheSameStudy(String text) {
    assertThat(folder.load(text).study(0)).isEqualTo(folder.load(STUDY).study(0));
  }

  @Test
  void aliasesAndMergeKeysAreResolvedAndASettingChangesOneCopy() {
    Plan plan =
        folder.portfolio(
            "[&a {name: 007, cost: &c 110, price: *c, volatility: 0.3}, {name: B, <<: *a, price: 90}, *a]",
            "portfolio.lines.2.cost=50");
    assertThat(lines(plan))
        .containsExactly(
            Line.of("007", 1, 110, 110, 0.3),
            Line.of("B", 1, 110, 90, 0.3),
            Line.of("007", 1, 50, 110, 0.3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          horizon: [1]               | line 4: horizon: is not a key | Did you mean horizons?
          kind: pdd                  | line 4: kind: is given twice | once
          rates: {volatility: -1}    | line 4: rates.volatility: found -1 | expected a fraction
          rates: {initial: .nan}     | line 4: rates.initial: found ".nan" | expected a number
          rates: {initial: 0,03}     | line 4: found 0,03 | 0.03
          rates: {initial:0.03}      | line 4: rates.initial:0.03 | a space after its colon
          rates:/  initial: 0,03     | line 5: rates.initial: found "0,03" | decimal point
          risk: {levels: [0,9, 0,5]} | line 4: found 0,9 | 0.9
          risk: {levels: [0,99]}     | line 4: found 0,99 | 0.99
          rates: vasiceck            | line 4: rates.model | Did you mean vasicek?
          rule: [a]                  | line 4: rule: found a list | a block of keys
          seed:                      | line 4: seed: has no value | remove the key
          seed: 1.5                  | line 4: seed: found "1.5" | a whole number
          seed: *x                   | line 4: found the alias *x | anchor
          seed: &x [*x]              | line 4: found the alias *x | anchor
          seed: !!binary aGk=        | line 4: found the tag | plain value
          ---/kind: pdd              | line 5: found a second document | one study
          rule:/\tpreset: x          | line 5: found a tab | spaces
          horizons: [1, 2/seed: 1    | line 5: is not valid YAML | from line 4
          seed: 1/  rule: x          | line 5: found a colon | indentation
          """)
  void aMistakeIsNamedWithItsLine(String added, String start, String advice) {
    refused(() -> folder.load(STUDY + added.replace('/', '\n')))
        .hasMessageStartingWith("study.yaml, " + start)
        .hasMessageContaining(advice);
  }

  @Test
  void whatIsNoStudyIsRefused() {
    refused(() -> folder.load("")).hasMessageContaining("starting with kind: pdd");
    refused(() -> folder.load("# nothing")).hasMessageContaining("starting with kind: pdd");
    refused(() -> folder.load("seed: 1"))
        .hasMessageContaining("kind: is missing, expected one of closing, compare, pdd");
    refused(() -> folder.load("kind: pdd\n\0"))
        .hasMessageContaining("line 2: found the control character U+0000");
    refused(
            () ->
                Plan.parse("{\"kind\": \"pdd\"\n\"seed\": 1}", "s.json", folder.path(), List.of()))
        .hasMessageStartingWith("s.json, line 2: is not valid JSON");
    refused(() -> folder.portfolio("{cost: 1, price: 1, volatility: NaN}"))
        .hasMessageContaining("found \"NaN\", expected a number");
  }

  @Test
  void aSettingReachesDefaultsListsAndNames() {
    PddModel model =
        model(
            folder.load(
                STUDY,
                "horizons=1,5",
                "rates.initial=3%",
                "rule.preset=french-gaap",
                "portfolio.lines.*.price=90"));
    assertThat(model.horizons()).containsExactly(1, 5);
    assertThat(model.rates().initial()).isEqualTo(0.03);
    assertThat(model.rule().barrierLevel()).isEqualTo(0.8);
    assertThat(model.portfolio().lines().get(0).price()).isEqualTo(90);
    assertThat(model(folder.load(STUDY + "seed: 5\nhorizons: [1,2,5]", "seed=null")).seed())
        .isEqualTo(1);
    assertThat(model(folder.load(STUDY)).rates().initial())
        .as("the default is left as it was")
        .isEqualTo(0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rates.intial=1                  | Did you mean initial?
          rates.initial=3                 | rates.initial: found 3
          rates.initial=0,03              | decimal point
          rates.initial                   | expected PATH=VALUE
          seed=                           | has no value
          seed.x=1                        | is a single value
          portfolio.lines.1.cost=1        | a position from 0 to 0
          portfolio.lines.*.volatility=30 | portfolio.lines.0.volatility: found 30
          horizons=[1                     | is not valid YAML
          """)
  void aBadSettingIsBlamedOnItself(String setting, String message) {
    refused(() -> folder.load(STUDY, setting))
        .hasMessageStartingWith("--set " + setting)
        .hasMessageContaining(message);
  }

  @Test
  void aDefaultThatStandsForDataIsSaid() {
    assertThat(folder.load(STUDY, "rates.mean=0", "rates.speed=0", "rates.volatility=0").warnings())
        .containsExactly(
            "Not given, so assumed: rates.initial = 0.02, portfolio.rateCorrelation = 0.");
  }

  @Test
  void aStudyWrittenOutReadsBackTheSame() {
    Plan plan =
        folder.load(
            STUDY + "seed: 9007199254740993\nstop: {maxTime: 1.5m}\nmethod: {name: bridge}");
    assertThat(folder.load(plan.resolved().toString()).study(0)).isEqualTo(plan.study(0));
    assertThat(Plan.of(plan.study(0)).study(0)).isEqualTo(plan.study(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"seed\": @", "\"seed\": \"@\"", "\"@\": 1"})
  void aNumberATextOrAKeyOfJsonThatIsTooLongIsRefusedWithItsLine(String entry) {
    String text = "{\"kind\": \"pdd\",\n\n" + entry.replace("@", "1".repeat(100_001)) + "}";
    refused(() -> Plan.parse(text, "s.json", folder.path(), List.of()))
        .hasMessageStartingWith("s.json, line 3: is too large: the limit is 100,000");
  }

  @Test
  void whatPassesALimitIsRefusedWithThatLimit() {
    String laughs =
        IntStream.range(1, 12)
            .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "1]\n")
            .collect(Collectors.joining("", "a0: &a0 [1, 1]\n", ""));
    refused(() -> folder.load(laughs)).hasMessageContaining("aliases expanded");
    refused(() -> folder.load("a: " + "[".repeat(5000)))
        .hasMessageContaining("20 levels of nesting");
    refused(() -> folder.load("{\"a\": " + "[".repeat(5000)))
        .hasMessageContaining("20 levels of nesting");
    refused(() -> folder.load("#".repeat(100_001)))
        .hasMessageContaining("100,000 characters in a line");
    refused(() -> folder.csv("cost,price\n" + "1,1\n".repeat(100_001)))
        .hasMessageContaining("100,000 rows");
    refused(() -> folder.csv("cost,price\n" + "1,1\n".repeat(20_001)))
        .hasMessageContaining("the limit is 20000");
    refused(() -> folder.csv("a,".repeat(2001))).hasMessageContaining("2,000 columns");
    refused(() -> folder.csv("a".repeat(200_000))).hasMessageContaining("32,767 characters");
    refused(() -> folder.with("p.csv", new byte[20_000_001]).portfolio("p.csv"))
        .hasMessageContaining("20,000,000 bytes");
  }
}

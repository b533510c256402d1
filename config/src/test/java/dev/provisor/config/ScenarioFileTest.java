package dev.provisor.config;

import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.PddStudy;
import dev.provisor.scenarios.ImportedScenarios;
import dev.provisor.scenarios.ScenarioTable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
  private static final String OURS =
      "scenario,time,shortRate,deflator,zc10,equity,inflation,spread";
  private static final String SET = "esg/";

  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  private static double price(int scenario, int year) {
    return 100 + year * (scenario % 50) + year / 16.0;
  }

  /** Years 0 to 2 of each scenario. */
  private static String table(String header, int count, BiFunction<Integer, Integer, String> row) {
    StringBuilder text = new StringBuilder(header).append('\n');
    for (int n = 1; n <= count; n++) {
      for (int year = 0; year <= 2; year++) {
        text.append(row.apply(n, year)).append('\n');
      }
    }
    return text.toString();
  }

  private static String ours(int count) {
    return table(
        OURS,
        count,
        (n, t) ->
            n + "," + t + ",0.02," + (1 - t / 64.0) + ",0.75," + price(n, t) + ",0.01,-1.5E-4");
  }

  private Plan plan(String economy, String... settings) {
    return folder.load(Folder.STUDY + "horizons: [2]\neconomy: " + economy + "\n", settings);
  }

  private static ImportedScenarios source(Plan plan, int point) {
    return (ImportedScenarios) ((PddStudy) plan.study(point)).model().economy().orElseThrow();
  }

  private ScenarioTable read(String text, String... options) {
    folder.with("s.csv", text);
    return source(plan("{file: s.csv, " + String.join(", ", options) + "}"), 0).content().table();
  }

  private static void assertPrices(ScenarioTable table, int count) {
    assertThat(table.times()).containsExactly(0, 1, 2);
    assertThat(table.count()).isEqualTo(count);
    for (int year = 0; year <= 2; year++) {
      int t = year;
      assertThat(table.assets().get(0).values()[t])
          .containsExactly(IntStream.rangeClosed(1, count).mapToDouble(n -> price(n, t)).toArray());
    }
  }

  @Test
  void ourOwnFileIsReadInBothStylesAndInAnyOrder() {
    List<String> rows = new ArrayList<>(ours(12).lines().skip(1).toList());
    Collections.shuffle(rows, new Random(1));
    String french = ours(12).replace(',', ';').replace('.', ',');

    for (String text : List.of(ours(12), french, OURS + "\n" + String.join("\n", rows))) {
      ScenarioTable table = read(text);
      assertPrices(table, 12);
      assertThat(table.assets()).extracting(ScenarioTable.Prices::name).containsExactly("equity");
      assertThat(table.deflator().orElseThrow()[2][5]).isEqualTo(31 / 32.0);
      assertThat(table.shortRate().orElseThrow()[1][0]).isEqualTo(0.02);
      assertThat(table.bonds()).extracting(ScenarioTable.Bond::term).containsExactly(10.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aFileLongerThanItsHeadIsStreamedAndHasItsOwnDigest(String encoding) throws Exception {
    byte[] bytes =
        ("sep=;\r\nJeu de scénarios\r\n"
                + ours(2000).replace(',', ';').replace('.', ',').replace("\n", "\r\n"))
            .replace("equity", "marché")
            .getBytes(Charset.forName(encoding));
    folder.with("s.csv", bytes);

    Plan plan = plan("s.csv");

    assertPrices(source(plan, 0).content().table(), 2000);
    assertThat(source(plan, 0).assets().get(0).name()).isEqualTo("marché");
    assertThat(plan.inputs())
        .extracting(InputFile::sha256)
        .containsExactly(
            HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
  }

  @Test
  void aBadCellFarDownIsNamed() {
    refused(() -> read(ours(2000) + "2001,0,0.02,1,0.75,1O0,0,0\n"))
        .hasMessageContainingAll("s.csv, row 6002, column F (equity)", "1O0", "expected a number");
    refused(() -> read(ours(2000) + "2001,0,0,02,1,0.75,100,0,0\n"))
        .hasMessageContainingAll("s.csv, row 6002", "found 9 cells");
  }

  @Test
  void frenchHeadersDatesAndRatesAreUnderstood() {
    String header = "N° simulation;Date;Actions;Monétaire;Taux 10 ans (%);Indice des prix;Modèle";
    ScenarioTable table =
        read(
            table(
                header,
                10,
                (n, t) ->
                    ("S"
                            + n
                            + ";31/12/"
                            + (2025 + t)
                            + ";"
                            + price(n, t)
                            + ";"
                            + (100 + t)
                            + ";2.5;"
                            + (110 + t)
                            + ";HW")
                        .replace('.', ',')));

    assertPrices(table, 10);
    assertThat(table.assets()).extracting(ScenarioTable.Prices::name).containsExactly("Actions");
    assertThat(table.discount().orElseThrow()[2][0]).isEqualTo(100.0 / 102);
    assertThat(table.bonds().get(0).prices()[1][3]).isCloseTo(0.781198401726, within(1e-12));
    assertThat(table.priceIndex().orElseThrow()[1][0]).isEqualTo(111);
  }

  @ParameterizedTest
  @CsvSource({
    "year, 2025 2026 2027, 1",
    "mois, 0 6 24, 0.5",
    "t, 0.0 0.0833 2.0, 0.08333333333333333",
    "date, 2025-12-31 2026-06-30 2027-12-31, 0.5",
    "date, 2024-02-29 2025-02-28 2026-02-28, 1",
    "date, 2025-03-15 2025-04-30 2027-03-15, 0.125",
    "date, 20251231 20260331 20271231, 0.25"
  })
  void timesBecomeYearsFromToday(String header, String written, double second) {
    String[] times = written.split(" ", -1);

    ScenarioTable table =
        read(
            table(
                "sim," + header + ",equity", 10, (n, t) -> n + "," + times[t] + "," + price(n, t)));

    assertThat(table.times()).containsExactly(0, second, 2);
  }

  @Test
  void columnsNamesTheSeriesAndLeavesTheOthersOut() {
    String text = table("Run,Pas,Marge,CAC 40", 10, (n, t) -> n + "," + t + ",-1," + price(n, t));

    ScenarioTable table = read(text, "columns: {scenario: Run, time: B, equity: CAC 40}");

    assertPrices(table, 10);
    assertThat(table.assets()).extracting(ScenarioTable.Prices::name).containsExactly("equity");
    refused(() -> read(text)).hasMessageContaining("--set economy.columns.scenario=HEADER");
    refused(() -> read(text, "columns: {scenario: Run, time: B}"))
        .hasMessageContainingAll("row 2, column C (Marge)", "above 0", "columns: {equity: HEADER}");
    refused(() -> read(text, "columns: {scenario: Run, time: B, equity: CAC 4}"))
        .hasMessageContaining("Did you mean CAC 40?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?m)^7,1,.*\\n     |               | scenario "7" has no row for time "1"
          (?m)^12,2,.*\\n    |               | scenario "12" has no row for time "2"
          (?m)^7,1,          | 7,2,          | row 22: is a second row for scenario "7" at time "2"
          (?m)^7,1,          | 7,2.0,        | time "2.0" is time "2" again
          (?m)^7,1,          | ,1,           | row 21, column A (scenario): found an empty cell
          (?m)^7,1,          | 7,soon,       | row 21, column B (time): found "soon"
          (?m)^\\d+,0,.*\\n  |               | starts at time 1, expected a row for today
          (?m)^\\d+,2,.*\\n  |               | end at year 1, and the study needs them up to year 2
          (?m)^1\\d,.*\\n    |               | holds 9 scenarios, expected 10 or more
          107.0625           | 0             | row 21, column F (equity): found "0", expected a figure above 0
          107.0625           | NA            | row 21, column F (equity): found "NA"
          (?m)^(7,0,.*)100   | $1101         | equity: is 100 today in one scenario and 101 in another
          ,1.0,              | ,100.0,       | deflator: is 100 today, expected 1
          ,0.75,             | ,0.025,       | means a rate of 45%
          ,0.02,             | ,2.0,         | for 2%, write 0.02
          shortRate          | weight        | column C (weight) gives the scenarios weights
          spread             | equity        | column F (equity) and column H (equity) are both equity
          """)
  void aFaultyFileIsRefused(String pattern, String replacement, String message) {
    String text = ours(12).replaceAll(pattern, replacement == null ? "" : replacement);

    refused(() -> read(text)).hasMessageContainingAll("s.csv", message);
  }

  @Test
  void theResolvedStudyKeepsTheReferenceAndRunsAsItIs() {
    folder.with("s.csv", ours(12));

    Plan plan = plan("s.csv", "economy.volatility.equity=25%");
    Plan again = folder.load(plan.resolved().toString());

    assertThat(plan.resolved().get("economy").get("file").asText()).isEqualTo("s.csv");
    assertThat(plan.resolved().toString()).doesNotContain("107.0625");
    assertThat(again.resolved()).isEqualTo(plan.resolved());
    assertThat(source(again, 0).profiles().get(0).volatility()).isEqualTo(0.25);
    refused(() -> plan("{file: s.csv, volatility: {equty: 0.2}}"))
        .hasMessageContainingAll("economy.volatility.equty", "expected equity");
  }

  @Test
  void aSensitivityCannotMoveAFile() {
    folder.with("s.csv", ours(12));
    String study = "{kind: pdd, economy: s.csv, portfolio: {lines: [" + Folder.LINE + "]}}";

    refused(
            () ->
                folder.load(
                    "kind: sensitivity\nparameters: economy.volatility.equity\nstudy: " + study))
        .hasMessageContaining("is in a scenario file");
  }

  @Test
  void aSettingOrASweepPicksTheFileWhichIsReadOnce() {
    folder.with("a.csv", ours(10)).with("b.csv", ours(12));

    Plan set = plan("{assets: [{name: equity, volatility: 0.2}]}", "economy.file=b.csv");
    Plan swept =
        plan("a.csv\nsweep: {economy.file: [a.csv, b.csv], economy.volatility.equity: [0.1, 0.2]}");
    Plan again = folder.load(swept.resolved().toString());

    assertThat(source(set, 0).size()).hasValue(12);
    assertThat(source(swept, 0).content()).isSameAs(source(swept, 1).content());
    assertThat(IntStream.range(0, 4).mapToObj(i -> source(again, i)))
        .extracting(s -> s.size().orElseThrow() + " " + s.profiles().get(0).volatility())
        .containsExactly("10 0.1", "10 0.2", "12 0.1", "12 0.2");
  }

  private void grid(String name, String header, int rows, BiFunction<Integer, Integer, Double> cell)
      throws IOException {
    int columns = header.split(";", -1).length;
    StringBuilder text = new StringBuilder(header).append("\r\n");
    for (int n = 1; n <= rows; n++) {
      int scenario = n;
      text.append(
              IntStream.range(0, columns)
                  .mapToObj(c -> cell.apply(scenario, c).toString().replace('.', ','))
                  .collect(Collectors.joining(";")))
          .append("\r\n");
    }
    Files.createDirectories(folder.path().resolve(SET + name).getParent());
    folder.with(SET + name, text.toString());
  }

  /** As in SimBEL's sample, the files differ in length. */
  private void simbelSet() throws IOException {
    grid("Simulation_Indices/A.csv", "0;1;2", 12, ScenarioFileTest::price);
    grid("Simulation_Indices/I.csv", "0;1;2", 14, (n, t) -> 1 + t / 16.0);
    grid("Simulation_Indices/Inflation.csv", "0;1;2", 14, (n, t) -> 1 + t / 32.0);
    grid("Simulation_Deflateurs/D.csv", "0;1;2", 14, (n, t) -> 1 - t / 64.0);
    grid("Simulation_CourbeDesTaux/C_dans_0_an _.csv", "0,5;10", 3, (n, c) -> 0.025);
    grid("Simulation_CourbeDesTaux/C_dans_1_an _.csv", "0,5;10", 20, (n, c) -> c * n / 100.0);
    folder.with(
        SET + "noms_liens.csv",
        """
        Fichier;Nom;Type;num_index
        ind_action;A.csv;Action;2
        ind_immo;I.csv;Immo;1
        ind_infl;Inflation.csv;Inflation;
        yield_curve;C_dans_0_an _.csv;yield_curve;
        deflateur;D.csv;deflateur;
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"esg", "esg/", "esg/noms_liens.csv"})
  void simbelsLayoutIsReadWholeAndItsDigestCoversEveryFile(String name) throws IOException {
    simbelSet();

    Plan plan = plan(name);

    ScenarioTable table = source(plan, 0).content().table();
    assertPrices(table, 12);
    assertThat(table.assets())
        .extracting(ScenarioTable.Prices::name)
        .containsExactly("equity2", "property1");
    assertThat(table.priceIndex().orElseThrow()[2][0]).isEqualTo(1.0625);
    assertThat(table.deflator().orElseThrow()[1][11]).isEqualTo(63 / 64.0);
    assertThat(table.bonds().get(1).prices()[1][4]).isCloseTo(0.613913253541, within(1e-12));
    assertThat(source(plan, 0).curve().annualRate(10)).isCloseTo(0.025, within(1e-14));
    assertThat(plan.warnings()).anyMatch(text -> text.contains("from 12 to 20 scenarios"));
    assertThat(plan.inputs())
        .extracting(InputFile::name)
        .contains(name, "esg/noms_liens.csv", "esg/Simulation_Deflateurs/D.csv");

    grid("Simulation_Deflateurs/D.csv", "0;1;2", 14, (n, t) -> 1 - t / 32.0);
    assertThat(plan.inputs().get(0).name()).isEqualTo(name);
    assertThat(plan(name).inputs().get(0).sha256()).isNotEqualTo(plan.inputs().get(0).sha256());
  }

  @Test
  void aFaultInSimbelsLayoutIsNamed() throws IOException {
    simbelSet();
    grid("Simulation_Indices/I.csv", "0;1;2", 14, (n, t) -> n == 5 && t == 2 ? -0.5 : 1.5);
    refused(() -> plan("esg"))
        .hasMessageContainingAll("esg/Simulation_Indices/I.csv, row 6, column C", "above 0");
    grid("Simulation_Indices/I.csv", "1;2;3", 14, (n, t) -> 1.5);
    refused(() -> plan("esg")).hasMessageContainingAll("I.csv, row 1", "years 0, 1, 2");
    Files.delete(folder.path().resolve("esg/Simulation_Indices/I.csv"));
    refused(() -> plan("esg")).hasMessageContaining("I.csv: no such file");
    refused(() -> plan("esg/Simulation_Indices"))
        .hasMessageContaining("folder with no noms_liens.csv");
  }
}

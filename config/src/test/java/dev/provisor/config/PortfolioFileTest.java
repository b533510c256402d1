package dev.provisor.config;

import static dev.provisor.config.Folder.lines;
import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.impairment.Line;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioFileTest {
  private static final String HEADER = "name,quantity,cost,price,volatility\n";
  private static final String CLEAN =
      HEADER + "Société A,1200,1100.5,1000,0.3\nB,30,90.75,95.5,0.25\n";
  private static final List<Line> LINES =
      List.of(Line.of("Société A", 1200, 1100.5, 1000, 0.3), Line.of("B", 30, 90.75, 95.5, 0.25));

  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  static Stream<String> twins() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r").strip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", " ,  "),
        CLEAN.replace("é", "e\u0301").replace(" ", "\u00A0"),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\n" + CLEAN.replace(',', ';'),
        "Inventaire, au 31/12/2025, en euros\n\nDate,31/12/2025\n"
            + CLEAN.replace("\nB", "\n\n,,,\nB")
            + ",,,,\n",
        HEADER
            + "\"Société A\", \"1 200\",\"1100,5\",1000,\"0,3\"\nB,30,\"90,75\",\"95,5\",\"0,25\"\n",
        HEADER
            + "Société A,\"1,200\",\"1,100.50\",\"€1,000.00\",30%\nB,30.0,9.075E1,95.5 EUR,25 %\n",
        """
        ;LIBELLÉ ;Secteur;Qté;Prix de revient (€);Cours au 31/12/2025;Volatilite
        0;Société A;Luxe, mode;1.200;1.100,50 €;1\u202F000,00\u00A0€;30 %
        1;B;;30;90,75 €;95,50 €;25,0 %
        ;Total;;1.230;;;
        Source : dépositaire
        """,
        """
        Nom;Nombre de titres;Valeur d’achat;Valeur de marché (k€);Volatilité (%)
        Société A;1 200;1 320 600,00;1 200;30
        Sous-total France;1 200;1 320 600,00;1 200;
        B;30;2 722,50;2,865;25
        TOTAL GÉNÉRAL;1 230;1 323 322,50;1 202,865;27
        """,
        CLEAN + ",1230,1191.25,1095.5,0.55\n");
  }

  @ParameterizedTest
  @MethodSource("twins")
  void anOrdinaryFileGivesTheLinesOfItsCleanTwin(String text) {
    assertThat(lines(folder.csv(text))).isEqualTo(LINES);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void theEncodingIsFound(String charset, boolean marked) {
    folder.with("p.csv", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)));
    Plan plan = folder.portfolio("p.csv");
    assertThat(lines(plan)).isEqualTo(LINES);
    assertThat(plan.inputs().get(0).reading()).contains("Text in " + charset + ".");
  }

  @Test
  void anotherCodePageIsDoubtedUntilItIsNamed() {
    folder.with("p.csv", (HEADER + "Лукойл,1,2,3,0.3").getBytes(Charset.forName("windows-1251")));
    assertThat(folder.portfolio("p.csv").warnings()).anyMatch(w -> w.contains("set encoding"));
    assertThat(lines(folder.portfolio("{file: p.csv, encoding: windows-1251}")).get(0).name())
        .contains("Лукойл");
  }

  @Test
  void simbelsTotalsAreDividedByTheUnitsAndItsFrenchTwinHasTheSameBits() {
    String simbel =
        """
        ,num_mp,val_marche,val_nc,val_achat,presence,nb_unit,pdd,num_index,div
        0,1,7000.299999999999,7900,8000.0,1,4,100,1,0.07100000000000001
        1,2,50,60,60,0,1,0,1,0.01
        """;
    String french =
        """
        ;num_mp;val_marche;val_nc;val_achat;presence;nb_unit;pdd;num_index;div
        0;1;7 000,30;7900;8000;VRAI;4;100;1;7,1%
        1;2;50;60;60;FAUX;1;0;1;1%
        """;
    Plan plan = folder.csv(simbel, "defaults: {volatility: 20%}");
    assertThat(lines(plan))
        .containsExactly(
            new Line(
                Optional.of("1"),
                Optional.empty(),
                4,
                2000,
                1750.075,
                0.2,
                0.071,
                25,
                Optional.empty()))
        .isEqualTo(lines(folder.csv(french, "defaults: {volatility: 0.2}")));
    assertThat(plan.warnings()).contains("p.csv: skipped row 3: no longer held, as presence says.");
  }

  @Test
  void aProvisionIsInTheUnitOfTheCost() {
    assertThat(
            lines(folder.csv("qty;total cost;market value;vol;provision\n10;1000;700;0,2;300"))
                .get(0)
                .provision())
        .isEqualTo(30);
    assertThat(
            lines(folder.csv("qty;cost;price;vol;provision\n10;100;70;0,2;30")).get(0).provision())
        .isEqualTo(30);
  }

  @Test
  void aTotalUnderAUnitHeaderIsRefusedUntilTheColumnIsNamed() {
    String text = "quantité;prix de revient;valeur de marché;vol\n100;11000;10000;0,3\n";
    refused(() -> folder.csv(text))
        .hasMessageContainingAll("look like totals", "columns: {totalCost: B}");
    assertThat(lines(folder.csv(text, "columns: {totalCost: B}")).get(0).cost()).isEqualTo(110);
    assertThat(lines(folder.csv(text, "columns: {cost: Prix de revient}")).get(0).cost())
        .isEqualTo(11000);
  }

  @Test
  void aUnitCostBesideATotalValueNeedsItsQuantity() {
    refused(() -> folder.csv("position;PRU;valorisation;vol\n100;110;10000;0,3"))
        .hasMessageContaining("no column for quantity");
    assertThat(lines(folder.csv("nom;prix de revient;valorisation;vol\nA;11000;10000;0,3")))
        .containsExactly(Line.of("A", 1, 11000, 10000, 0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total", "TotalEnergies", "TOTAL SA"})
  void aCompanyNamedTotalIsALine(String name) {
    assertThat(lines(folder.csv(CLEAN + name + ",10,50,55,0.2\n")))
        .endsWith(Line.of(name, 10, 50, 55, 0.2));
  }

  @Test
  void whatIsSkippedOrGuessedIsSaid() {
    Plan plan =
        folder.csv(
            """
            name,quantity,cost,price,market value,volatility,dividend yeild,provision
            Europe
            A,2,10,9,18,0.3,0.01,
            B,2,10,9,25,0.3,0.01,1
            Total,4,,,43,,,
            """,
            "defaults: {volatility: 0.2}");
    assertThat(String.join("\n", plan.warnings()))
        .contains(
            "skipped row 2: text",
            "skipped row 5: a total",
            "default volatility of 0.2 is not used")
        .contains("column G (dividend yeild) is not read", "column H (provision) is empty in row 3")
        .contains("is not column E (market value) in row 4");
    assertThat(folder.csv("cost,price,vol\n1,1,0.2").warnings())
        .anyMatch(w -> w.contains("no quantity column"));
  }

  @Test
  void lotsShareASecurityByCodeOrByName() {
    Plan plan =
        folder.csv(
            "nom;ISIN;qté;PRU;cours;vol\nA1;FR1;1;9;8;0,2\nA2;FR1;1;7;8;0,2\nB;-;1;5;5;0,2\nB;;1;6;5;0,2\nC;-;1;5;5;0,2");
    var dependence = Folder.model(plan).portfolio().dependence();
    assertThat(IntStream.range(0, 5).map(dependence::security)).containsExactly(0, 0, 1, 1, 2);
  }

  @Test
  void anAmbiguousFigureNamesItsCellAndTheSettingThatSettlesIt() {
    String text = "name;quantity;cost;price;volatility\nA;1;1,234;1;30%\n";
    refused(() -> folder.csv(text))
        .hasMessage(
            "p.csv, row 2, column C (cost): \"1,234\" is ambiguous: 1.234 with a decimal comma, 1234 with a decimal point. Set decimal to comma or point: {file: p.csv, decimal: comma} or --set portfolio.lines.decimal=comma");
    assertThat(lines(folder.csv(text, "decimal: comma")).get(0).cost()).isEqualTo(1.234);
    assertThat(lines(folder.csv(text, "decimal: point")).get(0).cost()).isEqualTo(1234);
    assertThat(lines(folder.csv(text.replace("30%", "0,3"))).get(0).cost()).isEqualTo(1.234);
    assertThat(lines(folder.csv(HEADER + "A,1,1.234,1,30%")).get(0).cost()).isEqualTo(1.234);
  }

  @Test
  void otherHeadersAndUnitsAreNamedInTheOptions() {
    Plan plan =
        folder.csv(
            "Support,N,Achat,Clôture,Risque\nA,2,110,100,30",
            "columns: {name: support, quantity: N, cost: Achat, price: cloture, volatility: E}",
            "percent: volatility");
    assertThat(lines(plan)).containsExactly(Line.of("A", 2, 110, 100, 0.3));
  }

  @Test
  void aMissingVolatilityNamesTheFlagAndTheKeyAndASettingFillsIt() {
    refused(() -> folder.csv("cost,price\n110,100"))
        .hasMessageContainingAll(
            "p.csv: has no volatility", "--volatility 0.2", "defaults: {volatility: 0.2}");
    assertThat(
            lines(folder.portfolio("p.csv", "portfolio.lines.*.volatility=0.4"))
                .get(0)
                .volatility())
        .isEqualTo(0.4);
    assertThat(
            lines(folder.portfolio("p.csv", "portfolio.lines.defaults.volatility=0.1"))
                .get(0)
                .volatility())
        .isEqualTo(0.1);
    refused(() -> folder.portfolio("{file: p.csv, defaults: {volatility: 30}}"))
        .hasMessageStartingWith(
            "study.yaml, line 3: portfolio.lines.defaults.volatility: found 30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C,1,9,8,30      | row 4, column E (volatility): portfolio.lines.2.volatility: found 30, expected a fraction
          C,1,9,8,-0.2    | row 4, column E (volatility): portfolio.lines.2.volatility: found -0.2
          '#NOM?,1,9,8,0' | row 4, column A (name): found "#NOM?"
          C,1,NaN,8,0.2   | row 4, column C (cost): found "NaN", expected a number
          C,1,#N/A,8,0.2  | row 4, column C (cost): found "#N/A"
          C,1,1e999,8,0.2 | row 4, column C (cost): found "1e999"
          C,1,1 2,8,0.2   | row 4, column C (cost): found "1 2"
          C,1,9%,8,0.2    | row 4, column C (cost): found "9%"
          C,1,,8,0.2      | row 4, column C (cost): found an empty cell
          C,,9,8,0.2      | row 4, column B (quantity): found an empty cell
          C,1,9,8         | row 4, column E (volatility): found an empty cell
          C,1,9,5,8,0.2   | row 4: found 6 cells, expected 5
          "C,1,9,8,0.2    | row 4: has a quote that is not closed
          """)
  void aBadRowIsNamedWithItsColumn(String row, String message) {
    refused(() -> folder.csv(CLEAN + row)).hasMessageStartingWith("p.csv, " + message);
  }

  @Test
  void aFileThatHoldsNoPortfolioSaysWhatItLacks() {
    refused(() -> folder.portfolio("none.csv")).hasMessageContaining("none.csv: no such file");
    refused(() -> folder.portfolio(".")).hasMessageContaining("is a folder");
    refused(() -> folder.csv("")).hasMessageContaining("is empty");
    refused(() -> folder.csv(HEADER)).hasMessageContaining("no rows");
    refused(() -> folder.csv("A,1,2,3")).hasMessageContaining("found no header");
    refused(() -> folder.csv("name,price\nA,1"))
        .hasMessageContainingAll("no column for cost", "columns: {cost: HEADER}");
    refused(() -> folder.csv("cost,price,Price\n1,2,3"))
        .hasMessageContaining("could both be price");
    refused(() -> folder.csv(CLEAN, "columns: {cost: cots}"))
        .hasMessageContaining("Did you mean cost?");
    refused(() -> folder.csv(CLEAN, "defaults: {volatilty: 1}"))
        .hasMessageContaining("Did you mean volatility?");
    refused(() -> folder.csv(CLEAN, "shet: A")).hasMessageContaining("Did you mean sheet?");
    refused(() -> folder.csv(CLEAN, "country: France")).hasMessageContaining("country: has no use");
  }

  @Test
  void aFileIsRecordedWithItsDigest() {
    // The digest is that of sha256sum.
    assertThat(folder.csv("cost,price,vol\n1,1,0\n").inputs())
        .singleElement()
        .extracting(InputFile::sha256)
        .isEqualTo("d3a8c6d424316e900d7c30300f5c72fe2f49259d9f5ffb8d32bae8db06be0ced");
  }
}

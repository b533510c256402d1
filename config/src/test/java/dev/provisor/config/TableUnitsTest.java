package dev.provisor.config;

import static dev.provisor.config.Folder.lines;
import static dev.provisor.config.Folder.refused;
import static dev.provisor.config.Inventories.amounts;
import static dev.provisor.config.Inventories.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.impairment.Line;
import dev.provisor.liability.EuroSavings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableUnitsTest {
  private static final String LINES = "A 5000 4000, B 4000 3200";

  private Inventories files;

  @BeforeEach
  void open(@TempDir Path path) {
    files = new Inventories(new Folder(path));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nom;Devise;Qté;PRU;Cours//A;EUR;100;50;40//B;JPY;100;8000;6400",
        "Nom;Qté;PRU;Cours//A;100;50 €;40 €//B;100;¥8000;6 400 JPY",
        "Nom;Qté;PRU;Cours//A;100;50 €;40//B;100;8000;6400 jpy",
        "Nom;Qté;PRU (EUR);Cours;Devise//A;100;50;40;EUR//B;100;40;6400;JPY"
      })
  void severalCurrenciesNeedTheirRates(String rows) {
    refused(() -> files.portfolio(rows)).hasMessageContainingAll("JPY (row 3)", "exchangeRates");
    Plan plan = files.portfolio(rows, "portfolio.lines.exchangeRates.JPY=0.005");
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nom;Devise;Taux de change;Qté;PRU;Cours//A;EUR;1;100;50;40//B;USD;0,8;100;50;40",
        "Nom;Devise;Cours de change;Qté;PRU;Cours//A;EUR;;100;50;40//B;USD;1,25;100;50;40",
        "Nom;Devise;FX;Qté;PRU;Cours//A;EUR;1;100;50;40//B;JPY;200;100;8000;6400",
        "Nom;Devise;FX;Qté;PRU;Cours//A;EUR;1;100;50;40//B;GBp;0,8;100;3200;2560",
        "Nom;Devise;Qté;PRU;Cours;Valorisation//A;EUR;100;50;40;4000//B;USD;100;50;40;3200//Total;;;;;7200",
        "Nom;Devise;Qté;PRU;Cours en devise;Contre-valeur EUR//A;EUR;100;50;40;4000//B;JPY;100;8000;6400;3200",
        "Name,Ccy,Quantity,Cost,Price,Market value//A,USD,100,50,40,4000//B,EUR,100,32,25.6,3200",
        "Name,Ccy,FX rate,Cost basis,Market value//A,EUR,1,5000,4000//B,USD,0.8,5000,4000//Total,,,9000,7200"
      })
  void theFileMayGiveThem(String rows) {
    Plan plan = files.portfolio(rows);
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan))
        .contains("Converted to " + (rows.contains("A,USD") ? "USD" : "EUR"))
        .doesNotContain("gap", "is not column", "unusual");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nom;Devise;Qté;PRU;Cours;Valeur d'achat;Valorisation//A;EUR;100;50;40;5000;4000//B;USD;100;44;40;4000;3200",
        "Nom;Devise;Valeur d'achat (€);Valorisation (€)//A;EUR;5000;4000//B;USD;4000;3200",
        "Nom;Devise;FX;Valeur d'achat;Valorisation//A;EUR;1;5000;4000//B;USD;0,8;4000;3200//Total;;;9000;7200",
        "Name,Currency,Quantity,Cost,Price//A,USD,100,50,40//B,USD,100,40,32",
        "Name,Currency,Quantity,Cost,Price//A,GBP,100,50,40//B,GBX,100,4000,3200",
        "Nom;Qté;Valeur d'achat;Valorisation//A;100;5 k€;4 k€//B;100;4 k€;3,2 k€"
      })
  void amountsInOneCurrencyNeedNone(String rows) {
    Plan plan = files.portfolio(rows);
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan).replaceAll(".*a total\\.", "")).isEmpty();
  }

  @Test
  void totalsBesideACurrencyAreReadAsTheyStandWithAWarning() {
    Plan plan =
        files.portfolio(
            "num_mp;val_achat;val_marche;currency;fx_rate//A;5000;4000;EUR;1//B;4000;3200;USD;0,9");
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).contains("USD (row 3)", "as they stand");
  }

  @Test
  void aRateThatIsInvertedOrIdleIsSaid() {
    Plan plan =
        files.portfolio(
            "Nom;Devise;Qté;PRU;Cours//A;EUR;100;50;40//B;JPY;100;8000;6400",
            "portfolio.lines.exchangeRates={JPY: 160, USD: 0.9}");
    assertThat(warnings(plan)).contains("1 JPY = 160 EUR is an unusual", "rate of USD is not used");
  }

  @Test
  void contractsAreConvertedToo() {
    Plan plan =
        files.contracts(
            "Contrat;Devise;PM;Terme//A;EUR;1000;6//B;CHF;2000;12",
            "contracts.exchangeRates.CHF=1.05");
    assertThat(Inventories.contracts(plan))
        .extracting(EuroSavings::reserve)
        .containsExactly(1000.0, 2100.0);
  }

  /** Line A has the first format, and line B the second. */
  private Plan workbook(String unit, double scale, String first, String second, String... settings)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Actions");
      String[][] cells = {
        {"Nom", "Valeur d'achat " + unit, "Valorisation " + unit},
        {"A", "5000", "4000"},
        {"B", "4000", "3200"}
      };
      for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
          if (row == 0 || column == 0) {
            sheet.value(row, column, cells[row][column]);
          } else {
            sheet.value(row, column, Double.parseDouble(cells[row][column]) / scale);
            sheet.style(row, column).format(row == 1 ? first : second).set();
          }
        }
      }
    }
    return files
        .folder()
        .with("p.xlsx", bytes.toByteArray())
        .portfolio("{file: p.xlsx, defaults: {volatility: 0.2}}", settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (k€)                 | 1    | #,##0,
          (M€)                 | 1    | 0.0,,
          (M€)                 | 1000 | 0.0,
          (USD 000)            | 1000 | #,##0.0
          (k€)                 | 1000 | #,##0.0
          (milliers d’euros)   | 1000 | #,##0.0
          ''                   | 1    | #,##0,
          ''                   | 1    | #,##0, \\k\\€
          ''                   | 1000 | #,##0.0 \\k\\€
          ''                   | 1    | #,##0.00 [$€-40C];[Red]-#,##0.00 [$€-40C]
          ''                   | 1    | [$-409]#,##0.000_)
          """)
  void aUnitIsThatOfTheFigureAsItIsShown(String unit, double scale, String format)
      throws IOException {
    assertThat(amounts(workbook(unit, scale, format, format))).isEqualTo(LINES);
  }

  @Test
  void aFormatGivesACurrency() throws IOException {
    Plan plan =
        workbook("", 1, "#,##0 [$€-40C]", "[$$-409]#,##0", "portfolio.lines.exchangeRates.USD=0.5");
    assertThat(amounts(plan)).isEqualTo("A 5000 4000, B 2000 1600");
    assertThat(amounts(workbook("", 1, "0 \\€", "[$CHF] 0", "portfolio.lines.exchangeRates.EUR=2")))
        .isEqualTo("A 10000 8000, B 4000 3200");
  }

  @Test
  void aTitleGivesTheUnitOfTheTotals() {
    Plan plan =
        files.portfolio(
            "Inventaire (en milliers d'euros)//Nom;Qté;Valeur d'achat;Cours//A;100;5;40//B;100;4;32");
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).contains("is read in thousands, as row 1 says");
    assertThat(
            amounts(
                files.portfolio(
                    "Actif (12 M€)//Nom;Valeur d'achat;Valorisation//A;5000;4000//B;4000;3200")))
        .isEqualTo(LINES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5   | 0     | 0.005 | is read in percent
          3,5   | 0,5   | 0.035 | is read in percent
          0,5   | 1 %   | 0.005 | is read in percent
          0,5   | 0,02  | 0.5   | which is read as 50%
          50%   | 0,02  | 0.5   | ''
          0,035 | 0     | 0.035 | ''
          """)
  void aRateTooLargeForAFractionIsInPercent(String first, String second, double rate, String said) {
    Plan plan =
        files.contracts("Contrat;PM;Terme;TMG//A;1000;6;" + first + "//B;2000;12;" + second);
    assertThat(Inventories.contracts(plan).get(0).guaranteedRate()).contains(rate);
    assertThat(warnings(plan)).contains(said).matches(text -> text.isEmpty() == said.isEmpty());
  }

  @Test
  void aStudyIsHeldToTheSameUnits() {
    refused(() -> files.folder().load(Folder.STUDY, "portfolio.lines.*.price=70%"))
        .hasMessageContaining("\"70%\", expected an amount");
    assertThat(files.folder().load(Folder.STUDY, "portfolio.lines.*.dividendYield=0.4").warnings())
        .anyMatch(w -> w.contains("dividendYield = 40%"));
    assertThat(files.folder().load(Folder.STUDY, "portfolio.lines.*.dividendYield=40%").warnings())
        .noneMatch(w -> w.contains("dividendYield"));
  }

  @ParameterizedTest
  @CsvSource({
    "Provision pour dépréciation durable,1000",
    "PDD N-1,1000",
    "Provision,1000",
    "Provision,10",
    "Provision unitaire,10"
  })
  void aProvisionIsForTheLineOrForAUnit(String header, int figure) {
    Plan plan =
        files.portfolio(
            "Nom;Qté;PRU;Cours;" + header + "//A;100;50;40;" + figure + "//B;100;40;32;0");
    assertThat(lines(plan)).extracting(Line::provision).containsExactly(10.0, 0.0);
  }
}

package dev.provisor.config;

import static dev.provisor.config.Inventories.amounts;
import static dev.provisor.config.Inventories.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One inventory of two lines, in the forms that custodians and accountants give it. */
class InventoryFormsTest {
  private static final String UNITS = "Nom;Qté;PRU;Cours//A;100;50;40//B;100;30;35//";
  private static final String TOTALS =
      "Nom;Valeur d'achat;Valorisation//A;5000;4000//B;3000;3500//";
  private static final String LINES = "A 5000 4000, B 3000 3500";

  private Inventories files;

  @BeforeEach
  void open(@TempDir Path path) {
    files = new Inventories(new Folder(path));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        UNITS + "Mandat Dupont;200;40;37,5",
        UNITS + "Total;200;40;37,5",
        UNITS + "Moyenne;100;40;37,5",
        UNITS + "Banque BNP Paribas;15000;1;1",
        UNITS + "Livret A;2000;1;1",
        TOTALS + "Avoirs en banque;700;700",
        TOTALS + "Actif général;9000;8500",
        "Code;Nom;Valeur d'achat;Valorisation//101;A;5000;4000//102;B;3000;3500//999;TOTAL;8000;7500",
        "Nom;CIC;Qté;PRU;Cours//A;FR31;100;50;40//B;LU41;100;30;35//X;FR11;2000;97;62"
      })
  void aLastRowThatIsNoHoldingIsLeftOut(String rows) {
    Plan plan = files.portfolio(rows);
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).contains("skipped row 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AXA lot 1 15/03/2021",
        "Lyxor CAC 40 12/01/2020",
        "Air Liquide prime de fidélité 10% 2027",
        "SCI Haussmann (50%) 2019",
        "Deutsche Bank"
      })
  void aShareWithSuchANameStays(String name) {
    assertThat(amounts(files.portfolio(UNITS + name + ";10;20;20")))
        .isEqualTo(LINES + ", " + name + " 200 200");
  }

  @Test
  void aRowWithAnIsinOfItsOwnIsNoPartOfAnother() {
    String rows =
        "Nom;ISIN;Qté;PRU;Cours//A;FR0000120271;100;50;40//dont prêtés;FR0000120271;10;50;40"
            + "//Dont Nod;FR0013331212;10;12;3";
    assertThat(amounts(files.portfolio(rows))).isEqualTo("A 5000 4000, Dont Nod 120 30");
  }

  @Test
  void aShareInACashAccountStaysThoughItIsAtCost() {
    String rows =
        "Name,Quantity,Cost,Price,Type//A,100,50,40,Cash//B,5,400,400,Cash//X,900,1,1,Cash";
    assertThat(amounts(files.portfolio(rows))).isEqualTo("A 5000 4000, B 2000 2000");
  }

  @Test
  void aLastRowSomewhatOverTheSumIsNamed() {
    assertThat(warnings(files.portfolio(TOTALS + "C;1000;900//Gesamt;10000;9400")))
        .contains("(Gesamt)", "near the sum of the rows above");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dépr. cumulée;500;0",
        "P.D.D. fin 2024;500;0",
        "Réduction de valeur;500;0",
        "Devise négociation;Euro;Yen japonais",
        "Quote Ccy;EUR;TRY",
        "Sec Type;CS;GOVT",
        "Code classe;1;2"
      })
  void aColumnThatMayMoveTheAnswerIsNamed(String column) {
    String[] cells = column.split(";", -1);
    String rows =
        "Nom;Qté;PRU;Cours;%s//A;100;50;40;%s//B;100;30;35;%s"
            .formatted(cells[0], cells[1], cells[2]);
    assertThat(warnings(files.portfolio(rows))).contains("column E (" + cells[0] + ")");
  }

  @Test
  void aCurrencyOfTheCostsIsNamedWithAdviceThatWorks() {
    String rows = "Nom;Qté;PRU%s;Devise PRU;Cours;Devise//A;100;50;EUR;40;EUR//B;100;30;EUR;70;USD";
    String rate = "portfolio.lines.exchangeRates={USD: 0.5}";
    assertThat(warnings(files.portfolio(rows.formatted(""), rate)))
        .contains("(Devise PRU) is not read", "as in (EUR)");
    assertThat(amounts(files.portfolio(rows.formatted(" (EUR)"), rate))).isEqualTo(LINES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Inventaire au 31 mars 2025 en k€//" + TOTALS,
        "Inventaire au 31/12/2025 - K€//" + TOTALS,
        "Inventaire 2025 k€//" + TOTALS,
        "Inventaire au 31/12/2025 k€//" + TOTALS,
        "Inventaire k€//" + TOTALS,
        TOTALS + "Montants en milliers d'euros"
      })
  void aTitleOrAFootnoteGivesTheScale(String rows) {
    assertThat(amounts(files.portfolio(rows))).isEqualTo("A 5000000 4000000, B 3000000 3500000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Encours en hausse de 12 M€//" + TOTALS,
        "Encours : 2025 k€//" + TOTALS,
        "Encours de 12 030 k€//" + TOTALS,
        TOTALS + "Les capitalisations sont en M€"
      })
  void otherMentionsOfAUnitDoNot(String rows) {
    assertThat(amounts(files.portfolio(rows))).isEqualTo(LINES);
  }

  @Test
  void thisYearsColumnIsNamedBesideItsPlainTwin() {
    String rows = "Nom;Qté;PRU;Cours;Cours N//A;100;50;45;40//B;100;30;31;35";
    assertThat(warnings(files.portfolio(rows)))
        .contains("(Cours N) is not read. If it holds price");
    assertThat(amounts(files.portfolio(rows, "portfolio.lines.columns.price=E"))).isEqualTo(LINES);
  }
}

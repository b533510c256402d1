package dev.provisor.config;

import static dev.provisor.config.Folder.refused;
import static dev.provisor.config.Inventories.amounts;
import static dev.provisor.config.Inventories.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoldingsTest {
  private static final String PLAIN = "Nom;Qté;PRU;Cours//A;100;50;40//B;100;30;35//";
  private static final String LINES = "A 5000 4000, B 3000 3500";

  private Inventories files;

  @BeforeEach
  void open(@TempDir Path path) {
    files = new Inventories(new Folder(path));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nom;Classe d'actif;Qté;PRU;Cours//A;Actions cotées;100;50;40//X;Obligations R343-9;2000;97;62//B;OPCVM actions;100;30;35",
        "Name,Asset Class,Quantity,Unit cost,Price//A,STK,100,50,40//X,Fixed Income,2000,97,62//B,ETF,100,30,35//Y,Futures,1,5,5",
        "Nom;Compartiment;Qté;PRU;Cours//A;Actions;100;50;40//X;Taux;2000;97;62//B;Actions;100;30;35",
        "Nom;Qté;PRU;Cours//ACTIONS//A;100;50;40//OBLIGATIONS//X;2000;97;62//Participations//B;100;30;35",
        "Nom;Qté;PRU;Cours//I. Obligations//Etat//X;2000;97;62//Privées//Y;2000;97;62//II. Actions//France//A;100;50;40//B;100;30;35",
        "Bonds//Name,Quantity,Cost,Price//X,2000,97,62//Equities//Name,Quantity,Cost,Price//A,100,50,40//B,100,30,35",
        "Nom;Valeur d'achat;Valorisation//X;900;800//Y;100;50//Total obligations;1000;850//A;5000;4000//B;3000;3500//Total actions;8000;7500",
        "Nom;Valeur d'achat;Valorisation//Obligations;1000;850//X;900;800//Y;100;50//Actions;8000;7500//A;5000;4000//B;3000;3500",
        "Type;Nom;Valeur d'achat;Valorisation//Action;A;5000;4000//Obligation;X;900;800//Action;B;3000;3500//;Total actions;8000;7500//;Total obligations;900;800",
        "Étiquettes de lignes;Somme de Valeur d'achat;Somme de Valorisation//Actions;8000;7500//A;5000;4000//B;3000;3500//Obligations;1000;900//X;1000;900//Total général;9000;8400",
        "Nom;Valeur d'achat;Valorisation//X;900;800//Sous-total;900;800//Total obligations;900;800//A;5000;4000//B;3000;3500",
        "Nom;Qté;Nominal;PRU;Cours//A;100;;50;40//X;;200000;97;62//B;100;;30;35//Y;20;100000;97;62",
        "Nom;Qté;PRU;Cours;Échéance//A;100;50;40;//X;2000;97;62;25/05/2052//B;100;30;35;-",
        "Nom;Qté;PRU;Cours//A;100;50;40//X;2000;97,5%;62 %//B;100;30;35",
        "Nom;Qté;PRU;Cours;Valorisation//A;100;50;40;4000//X;200000;97;62;125100//B;100;30;35;3500//Total;;;;132600",
        "Nom;Qté;PRU;Cours;Cotation//A;100;50;40;U//X;2000;97;62;%//B;100;30;35;U",
        "Nom;Qté;PRU;Cours//A;100;50;40//B;100;30;35//Nom;Nominal;Coupon;Cours//X;2000;3;62"
      })
  void bondsAreLeftOutHoweverTheyAreShown(String rows) {
    Plan plan = files.portfolio(rows);
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan))
        .containsPattern("skipped rows? .*\\(X.*a bond")
        .doesNotContain("gap", "like the others");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OAT 0,75% 2052;2000;97;62", "EDF 4.625 09/11/24;2000;97;62", "T 4 1/4 11/15/34;2000;97;62",
        "BNP 2,125%23JAN27;2000;97;62", "OAT 25/05/2030;2000;97;62", "AXA 3,875 % PERP;2000;97;62",
        "Bund 15.08.2031 0%;2000;97;62", "SG FRN 2028;2000;97;62", "ORANGE 1,375% 28;2000;97;62",
        "Liquidités;;;1500", "Cash & Cash Investments;--;--;1500", "Compte courant BNP;1500;1;1",
        "EUR;1500;1;1", "Solde espèces;-1500;;", "Dividendes à recevoir;1;80;80"
      })
  void aNameShowsABondOrCash(String row) {
    Plan plan = files.portfolio(PLAIN + row);
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).contains("skipped row 4 (" + row.substring(0, row.indexOf(';')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cash Converters",
        "Home Depot",
        "Fonds Rendement 5% 2028",
        "Bêta (lot 2024)",
        "Lot du 12/03/2021",
        "3M",
        "Bond Street Holdings",
        "Sumitomo",
        "Total Return Fund",
        "Alpha 100% Europe",
        "Date Systems",
        "Eurazeo",
        "Option Care Health"
      })
  void aShareWithSuchAWordInItsNameIsALine(String name) {
    Plan plan = files.portfolio(PLAIN + name + ";10;20;25");
    assertThat(amounts(plan)).endsWith(name + " 200 250");
    assertThat(warnings(plan)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Nom;Classe;Qté;PRU;Cours//A;Actions;100;50;40//B;OPCVM obligataires;100;30;35   | a fund of bonds
          Nom;Qté;PRU;Cours//A;100;50;40//Obligations//Fonds B;100;30;35                  | a fund of bonds
          Nom;Type;Qté;PRU;Cours//A;A;100;50;40//B;O;100;30;35                            | column B (Type) names no known class
          Nom;Qté;PRU;Cours//A;100;50;40//Trésor;2000000;97,5;62                          | like a bond quoted in percent
          Nom;Qté;PRU;Cours//A;100;50;40//B;100;30;3500                                   | more than 50 times
          Nom;Qté;PRU;Cours;Prov. 2024//A;100;50;40;700//B;100;30;35;0                    | column E (Prov. 2024) is not read
          Nom;Qté;PRU;Cours;VNC//A;100;50;40;4000//B;100;30;35;3000                       | suggests a provision
          Nom;Qté;PRU;Cours;Couverture//A;100;50;40;oui//B;100;30;35;non                  | column E (Couverture) is not read
          Nom;Qté;PRU;Cours;FX//A;100;50;40;1//B;100;30;35;0,9                            | is not applied in row 3
          Name,Quantity,Cost,Price,Type//A,100,50,40,Cash//B,100,30,35,Cash               | classed as cash, though
          Nom;Qté;PRU;Cours;Unité//A;100;50;40;EUR//B;100;30;35;USD                       | If it holds currency
          """)
  void whatIsReadInDoubtIsNamed(String rows, String doubt) {
    Plan plan = files.portfolio(rows);
    assertThat(Folder.lines(plan)).hasSize(2);
    assertThat(warnings(plan)).contains(doubt);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nom;Secteur;Pays;Type;Devise;Qté;PRU;Cours;Poids;Date d'achat//A;Immobilier;France;Action;EUR;100;50;40;53%;01/02/2020//B;Banques;Italie;Action;EUR;100;30;35;47%;01/03/2021",
        "Nom;Qté;Nominal;PRU;Cours;VNC;Dotation PDD//A;100;2;50;40;5000;0//B;100;;30;35;3000;",
        "name;quantity;buyingPrice;lastPrice;intradayVariation;amount;amountVariation//A;100;50;40;0,1;4000;-1000//B;100;30;35;0,2;3500;500",
        "Nom;Qté;PRU;Devise;Cours;Devise//A;100;50;EUR;40;EUR//B;100;30;EUR;35;EUR",
        "name,quantity,cost,price//A,100,50,40,//B,100,30,35,"
      })
  void aCleanFileRaisesNoAlarm(String rows) {
    Plan plan = files.portfolio(rows);
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Home Depot",
        "Cash Converters",
        "Les obligations figurent en annexe",
        "(1) Hors obligations"
      })
  void aRemarkOpensNoSection(String remark) {
    assertThat(amounts(files.portfolio(PLAIN + remark + "//C;1;2;3"))).isEqualTo(LINES + ", C 2 3");
  }

  @Test
  void rowsAreKeptOrSkippedByNumberOrByText() {
    String rows = PLAIN + "OAT 1% 2030;10;90;80//C;1;2;3";
    assertThat(
            amounts(files.portfolio(rows, "portfolio.lines.keep=4", "portfolio.lines.skip=2-3,c")))
        .isEqualTo("OAT 1% 2030 900 800");
    refused(() -> files.portfolio(rows, "portfolio.lines.skip=Z"))
        .hasMessageContaining("skip: found \"Z\"");
    refused(() -> files.portfolio("Nom;Qté;PRU;Cours//OAT 1% 2030;10;90;80"))
        .hasMessageContainingAll("no line of equity", "keep=2");
  }

  @Test
  void aCellTooManyIsPutInItsPlaceOrNamed() {
    assertThat(amounts(files.portfolio("quantity,cost,price//A,100,50,40//B,100,30,35")))
        .isEqualTo(LINES);
    assertThat(amounts(files.portfolio("name,quantity,cost,price//1,A,100,50,40//2,B,100,30,35")))
        .isEqualTo(LINES);
    assertThat(amounts(files.portfolio("name,quantity,cost,price//A, Inc.,100,50,40//B,100,30,35")))
        .startsWith("A, Inc. 5000 4000");
    assertThat(
            warnings(
                files.portfolio("name,quantity,cost,price,note//A,100,50,5,40,//B,100,30,35,")))
        .contains("more cells than the header has in row 2");
    refused(() -> files.portfolio("name,quantity,cost,price,//A,100,50,5,40,//B,100,30,35,"))
        .hasMessageContaining("row 2: found 6 cells");
    refused(() -> files.portfolio("name,quantity,cost,price//A,100,50,5,40//B,100,30,5,35"))
        .hasMessageContaining("row 2: found 5 cells");
  }
}

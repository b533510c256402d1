package dev.provisor.config;

import static dev.provisor.config.Inventories.amounts;
import static dev.provisor.config.Inventories.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.liability.EuroSavings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotalRowsTest {
  private static final String HEADER = "Libellé;Valeur d'achat;Valeur de marché//";
  private static final String LINES = "A 5000 4000, B 3000 3500, C 1000 900, D 2000 1500";

  private Inventories files;

  @BeforeEach
  void open(@TempDir Path path) {
    files = new Inventories(new Folder(path));
  }

  private static String spelledOut(String rows) {
    return HEADER
        + rows.replace("@A", "A;5000;4000")
            .replace("@B", "B;3000;3500")
            .replace("@C", "C;1000;900")
            .replace("@D", "D;2000;1500");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@A//@B//;8000;7500//@C//@D//;3000;2400//Portefeuille;11000;9900",
        "@A//@B//France;8000;7500//@C//@D//Europe;3000;2400",
        "Mandat 12;11000;9900//France;8000;7500//@A//@B//Europe;3000;2400//@C//@D",
        "France;8000;7500//@A//@B//Europe;3000;2400//@C//@D//Total général;11000;9900",
        "TOTAL;11000;9900//@A//@B//France Total;8000;7500//@C//@D//Europe Total;3000;2400",
        "@A//@B//France;8000;7500//@C//Japon;1000;900//@D//Suisse;2000;1500//Monde;11000;9900",
        "@A//@B//@C//@D//Au 31 décembre;11000;9900",
        "@A//@B//@C//@D//Actif net;;9900//Plus-value latente;;-1100//Nombre de lignes;4;",
        "@A//@B//S/Total;8000;7500//@C//@D//S/Total;3000;2400//Total;11000;9900//Total;11000;9900",
        "Actions françaises//@A//@B//dont nanties;500;400//Actions étrangères//@C//@D//(1);Cours du 30 décembre//Source :;Dépositaire",
        "@A//@B//Page 1/2//Libellé;Valeur d'achat;Valeur de marché//@C//@D//;11001;9899"
      })
  void totalsAreSkippedUnderAnyNameAndOnEitherSide(String rows) {
    Plan plan = files.portfolio(spelledOut(rows));
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).contains("skipped").doesNotContain("gap", "like the others");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Section,Kind,Symbol,Quantity,Unit cost,Price,Market value//Positions,Data,A,100,50,40,4000//Positions,Total,,,,,4000//Positions,Data,B,100,30,35,3500//Positions,Total,,,,,3500",
        "Nom;Qté;PRU;Cours;Montant//A;100;50;40;4000//B;100;30;35;3500//Europe;;;;7500",
        "Nom;Qté;PRU;Cours;Valorisation//A;100;50;40;4000//B;100;30;35;3500//Total;200;40;37,5;7500",
        "Pays;Nom;Valeur d'achat;Valorisation//France;A;5000;4000//Italie;B;3000;3500//;France;5000;4000//;Italie;3000;3500//;Total;8000;7500",
        "Nom;ISIN;Valeur d'achat;Valorisation//A;FR0000000001;5000;4000//B;FR0000000002;3000;3500//Zone euro;;8000;7500",
        "name,quantity,cost,price//A,100,50,40//B,100,30,35//Prices are those of Friday, at the close, in Paris, unaudited, and rounded"
      })
  void soAreThoseOfOtherLayouts(String rows) {
    Plan plan = files.portfolio(rows);
    assertThat(amounts(plan)).isEqualTo("A 5000 4000, B 3000 3500");
    assertThat(warnings(plan)).contains("skipped").doesNotContain("gap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @A//@B//@C//@D//Total;11000;19900                              | row 6 gives a total of 19900 in column C (Valeur de marché), but the sum of rows 2, 3, 4, 5 is 9900: a gap of 10000
          @A//@B//@C//@D//;11000;9400                                    | total of 9400 in column C (Valeur de marché), but the sum of rows 2, 3, 4, 5 is 9900
          Total;12000;9900//@A//@B//@C//@D                               | total of 12000 in column B (Valeur d'achat), but the sum of rows 3, 4, 5, 6 is 11000
          @A//@B//Total France;8000;7600//@C//@D//Total Italie;3000;2400 | total of 7600 in column C (Valeur de marché), but the sum of rows 2, 3 is 7500
          @A//@B//Total;8000;7600//@C//@D//Total;3000;2400               | total of 7600 in column C (Valeur de marché), but the sum of rows 2, 3 is 7500
          @A//@B//;8000;7500//@C//@D//;3000;2400//Portefeuille;11000;9990 | total of 9990 in column C (Valeur de marché), but the sum of rows 2, 3, 5, 6 is 9900
          """)
  void aGapIsReportedWithBothAmounts(String rows, String gap) {
    Plan plan = files.portfolio(spelledOut(rows));
    assertThat(amounts(plan)).isEqualTo(LINES);
    assertThat(warnings(plan)).contains(gap).containsOnlyOnce("a gap of");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @A//TOTAL;3000;3500//@C                                | 3
          @A//@B//TotalEnergies;9000;8000                        | 3
          @C//@D//TOTAL;9000;8000//Total général;12000;10400     | 3
          @A//A bis;5000;4000//@C                                | 3
          @A//A bis;5000;4000//;10000;8000//@C//@D//;3000;2400   | 4
          @C//@D//E;3000;2500//@A                                | 4
          @C//@D//E;3000;2400//Total;6000;4800                   | 3
          Actions;5000;4000//OPCVM;3000;3500                     | 2
          """)
  void aRealHoldingIsKeptWithNoDoubt(String rows, int lines) {
    Plan plan = files.portfolio(spelledOut(rows));
    assertThat(Folder.lines(plan)).hasSize(lines);
    assertThat(warnings(plan)).doesNotContain("gap", "like the others");
  }

  @Test
  void aLineThatMayBeATotalIsNamedWhicheverWayItIsTaken() {
    Plan kept = files.portfolio(spelledOut("@C//@D//E;3000;2400//@A"));
    assertThat(Folder.lines(kept)).hasSize(4);
    assertThat(warnings(kept)).contains("read row 4 (E) like the others: equal to the sum");
    assertThat(warnings(files.portfolio(spelledOut("@C//@D//E;3000;2400"))))
        .contains("skipped row 4 (E)", "keep=4");
    assertThat(warnings(files.portfolio(spelledOut("@A//@B//Total;4000;3000"))))
        .contains("read row 4 (Total)", "4000 against 8000");
  }

  @Test
  void aTotalWithAGapAndNoSuchNameIsNamedToo() {
    assertThat(
            warnings(files.portfolio(HEADER + "A;51234;41000//B;30111;35000//Mandat;81345;96000")))
        .contains("skipped row 4", "total of 96000", "is 76000");
    assertThat(warnings(files.portfolio(spelledOut("@A//@B//@C//Mandat;9100;8500"))))
        .contains("read row 5", "9100 against 9000");
    assertThat(warnings(files.portfolio(spelledOut("@A//@B//;9000;8500//@C"))))
        .contains("read row 4", "9000 against 8000");
  }

  @Test
  void aShareWithACodeOrAPriceIsNoTotal() {
    Plan coded =
        files.portfolio(
            "Nom;ISIN;Valeur d'achat;Valorisation//A;FR0000000001;10;9//B;FR0000000002;20;19//TOTAL;FR0000120271;30;28");
    Plan priced =
        files.portfolio("name,quantity,cost,price//A,10,5,4//TOTAL,100,50,55//TOTAL,100,50,55");
    assertThat(amounts(coded)).endsWith("TOTAL 30 28");
    assertThat(amounts(priced)).isEqualTo("A 50 40, TOTAL 5000 5500, TOTAL 5000 5500");
    assertThat(warnings(coded) + warnings(priced)).doesNotContain("skipped", "like the others");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total;4600000;10,6;0,5%",
        "Ensemble du portefeuille;4600000;;",
        "Portefeuille;4600000;10,6;",
        ";4600000;18;"
      })
  void theTotalOfContractsMayHoldAverages(String total) {
    Plan plan = files.contracts("Contrat;PM;Terme;TMG//A;1200000;6;2%//B;3400000;12;0//" + total);
    assertThat(Inventories.contracts(plan))
        .extracting(EuroSavings::reserve)
        .containsExactly(1.2e6, 3.4e6);
  }

  @Test
  void randomInventoriesLoseTheirNestedTotalsAndNothingElse() {
    Random random = new Random(7);
    for (int file = 0; file < 60; file++) {
      List<String> lines = new ArrayList<>();
      List<String> rows = new ArrayList<>();
      boolean above = random.nextBoolean();
      String label = List.of("", "Zone ", "Total zone ").get(random.nextInt(3));
      group(random, 1 + random.nextInt(3), above, label, rows, lines);
      String text = HEADER + String.join("//", rows);
      Plan plan = files.portfolio(text);
      assertThat(amounts(plan)).as(text).isEqualTo(String.join(", ", lines));
      assertThat(warnings(plan)).as(text).doesNotContain("gap");
    }
  }

  /** Adds a line, or a group with its total, and returns its cost and its value. */
  private static long[] group(
      Random random,
      int depth,
      boolean above,
      String label,
      List<String> rows,
      List<String> lines) {
    int start = rows.size();
    if (depth == 0) {
      long[] line = {10_000 + random.nextInt(90_000), 10_000 + random.nextInt(90_000)};
      rows.add("L" + start + ";" + line[0] + ";" + line[1]);
      lines.add("L" + start + " " + line[0] + " " + line[1]);
      return line;
    }
    long[] sums = new long[2];
    for (int part = 2 + random.nextInt(3); part > 0; part--) {
      long[] inner = group(random, depth - 1, above, label, rows, lines);
      sums[0] += inner[0];
      sums[1] += inner[1];
    }
    rows.add(
        above ? start : rows.size(),
        (label.isEmpty() ? "" : label + rows.size()) + ";" + sums[0] + ";" + sums[1]);
    return sums;
  }

  @Test
  void aLongTableOfRoundFiguresLosesNoLine() {
    Random random = new Random(11);
    StringBuilder rows = new StringBuilder(HEADER);
    for (int i = 0; i < 2000; i++) {
      rows.append(
          "L"
              + i
              + ";"
              + 1000 * (1 + random.nextInt(30))
              + ";"
              + 1000 * (1 + random.nextInt(30))
              + "//");
    }
    Plan plan = files.portfolio(rows.toString());
    assertThat(Folder.lines(plan)).hasSize(2000);
    assertThat(warnings(plan)).isEmpty();
  }
}

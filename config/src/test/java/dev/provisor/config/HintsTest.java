package dev.provisor.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.keys.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the advice of each message, in a study and on the command line. */
class HintsTest {
  private static final Pattern HINT =
      Pattern.compile("(\\{file: .*?\\}) or --set (?:\"([^\"]*)\"|(\\S*[^\\s.]))");

  private Inventories files;

  @BeforeEach
  void open(@TempDir Path path) {
    files = new Inventories(new Folder(path));
  }

  private static String said(Supplier<Plan> loading) {
    try {
      return Inventories.warnings(loading.get());
    } catch (BadInput e) {
      return String.valueOf(e.getMessage());
    }
  }

  private static List<MatchResult> hints(String said, String filling) {
    return HINT.matcher(said.replaceAll("HEADER|RATE|VALUE", filling)).results().toList();
  }

  private static String setting(MatchResult hint) {
    return hint.group(2) == null ? hint.group(3) : hint.group(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Nom;Qté;Achat;Cours;Vol//A;100;50;40;0,2                                  | 0 | Achat | A 5000 4000
          Nom;Qté;PRU;Clôture;Vol//A;100;50;40;0,2                                  | 0 | D     | A 5000 4000
          Nom;N;PRU;Valorisation;Vol//A;100;50;4000;0,2                             | 0 | N     | A 5000 4000
          Nom;Qté;PRU;Cours//A;100;50;40                                            | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol//A;1000;1,234;1;20%                                 | 0 | ''    | A 1234 1000
          Nom;Qté;Coût;Valorisation;Vol//A;100;5000;4000;0,2                        | 0 | ''    | A 5000 4000
          Nom;Qté;Coût;Valorisation;Vol//A;100;5000;4000;0,2                        | 1 | ''    | A 500000 4000
          Nom;Qté;PRU;Cours;Valorisation;Vol//A;100;50;40;4400;0,2                  | 0 | ''    | A 5000 4400
          Nom;Qté;PRU;Cours;Cours;Vol//A;100;50;40;41;0,2                           | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Prix;Vol//A;100;50;40;41;0,2                            | 0 | ''    | A 5000 4100
          Nom;Qté;Valeur comptable;Cours;Vol//A;100;5000;40;0,2                     | 0 | ''    | A 5000 4000
          Nom;Position;PRU;Cours;Vol//A;100;50;40;0,2                               | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol;Prov. 2024//A;100;50;40;0,2;10                      | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol;Prov. 2024//A;100;50;40;0,2;10                      | 1 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol;Provision//A;100;50;40;0,2;1000                     | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol;PDD//A;100;50;40;0,2;10                             | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol//A;100;50;40;20                                     | 0 | ''    | A 5000 4000
          Nom;Qté;PRU;Cours;Vol//A;1;5;4;0,2//OAT 1% 2030;1;9;8;0,1                 | 0 | ''    | A 5 4, OAT 1% 2030 9 8
          Nom;Qté;PRU;Cours;Vol//OAT 1% 2030;1;9;8;0,1                              | 0 | ''    | OAT 1% 2030 9 8
          Nom;Coût total;VM;Vol//A;1;2;0,2//B;3;4;0,2//C;4;6;0,2                    | 0 | ''    | A 1 2, B 3 4, C 4 6
          Nom;Type;Coût total;VM;Vol//A;SCPI;1;2;0,2//B;Action;3;4;0,2//C;SCI;9;9;0 | 0 | ''    | B 3 4
          Nom;Devise;Qté;PRU;Cours;Vol//A;EUR;1;5;4;0,2//B;USD;1;10;8;0,2           | 0 | 0.5   | A 5 4, B 5 4
          Nom;Devise;Coût total;VM;Vol//A;EUR;5;4;0,2//B;USD;10;8;0,2               | 0 | 1     | A 5 4, B 10 8
          Nom;Devise;FX;Coût total;VM;Vol//A;EUR;1;5;4;0,2//B;USD;0,8;10;5;0,2      | 0 | ''    | A 5 4, B 8 4
          Nom;Coût total;VM;Vol//A;5;4;0,2//B;$10;$8;0,2                            | 0 | 0.5   | A 5 4, B 5 4
          """)
  void aHintOnAPortfolioWorksBothWays(String rows, int which, String filling, String amounts) {
    Folder folder = files.write(rows);
    MatchResult hint = hints(said(() -> folder.portfolio("p.csv")), filling).get(which);
    for (Plan plan :
        List.of(folder.portfolio(hint.group(1)), folder.portfolio("p.csv", setting(hint)))) {
      assertThat(Inventories.amounts(plan)).isEqualTo(amounts);
      assertThat(Inventories.warnings(plan)).doesNotContain(setting(hint));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PM;Terme;Taux technique//1000;6;2%, ''",
    "PM;Terme;TMG//1000;6;2, ''",
    "PM;Terme;TMG//1000;;2%, 6"
  })
  void aHintOnContractsWorks(String rows, String filling) {
    String setting = setting(hints(said(() -> files.contracts(rows)), filling).get(0));
    assertThat(Inventories.contracts(files.contracts(rows, setting)))
        .singleElement()
        .matches(
            contract ->
                contract.maturity() == 6 && contract.guaranteedRate().orElseThrow() == 0.02);
  }

  @Test
  void aHintKeepsTheChoicesMadeAndQuotesAnAwkwardName() {
    Folder folder =
        files
            .folder()
            .with(
                "a, #1.csv",
                "Nom;Qté;PRU;Cours;Vol\nOAT 1% 2030;1;9;8;0\nA;1;5;4;0\nOAT 2% 2040;1;9;8;0");
    String block = "{file: 'a, #1.csv', keep: OAT 1% 2030}";
    MatchResult hint = hints(said(() -> folder.portfolio(block)), "").get(0);
    assertThat(Folder.lines(folder.portfolio(hint.group(1)))).hasSize(3);
    assertThat(Folder.lines(folder.portfolio(block, setting(hint)))).hasSize(3);
  }
}

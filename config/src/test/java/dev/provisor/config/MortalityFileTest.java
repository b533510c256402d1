package dev.provisor.config;

import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortalityFileTest {
  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Plan plan(String table, String options) {
    return folder
        .with("t.csv", table.replace("//", "\n"))
        .load(
            "kind: best-estimate\ncontract: {type: unit-linked, reserve: 100, maturity: 1,"
                + " deathGuarantee: {age: 60, mortality: {file: t.csv, "
                + options
                + "}}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age,qx//60,0.007//61,0.008 | ''",
        "âge;qx (‰)//60 ans;7//61 ans et plus;8//Source : Insee | ''",
        "age;qx;lx//60;700;100000//61;800;99300 | ''",
        "age;qx//60;0,7//61;0,8 | percent: qx",
        "age;lx//1;60;100000//2;61;99300 | ''",
        "Quotients pour 1 000//Age;Hommes;Femmes//60;9;7//61;10;8 | column: Femmes",
        "Tables////Age;TH 00-02;TF 00-02//60;100 000;100 000//61;99 300;99 600//62;;99 000 | column: TH 00-02",
        ";Génération//x;1955;1956//58;0;0//59;0;100000//60;100000;99000//61;99300;98000 | column: 1955",
        "Age;1955;1956//59;0;0,005//60;0,007;0,006//61;0,008;0,007 | column: 1955",
        "gen;age;valeur//1955;60;1000//1955;61;993//1956;60;1000//1956;61;995 | column: 1955",
        ";Femmes;;Hommes;//Age;Lx;qx;Lx;qx//60;1000;0,004;1000;0,007//61;996;0,005;993;//E60;27;;23; | column: Hommes",
        "Age;qx;lx//60;0,004;1000//61;0,005;993 | columns: {lx: C}",
        "Age;Survivants S(x);Quotient Q(x, x+1) pour 100 000;E(x)//60;90000;700;23//61;89370;800;22 | ''",
        "Year,Age,mx,qx,lx,dx,Lx//2020,60,0.1,0.007,1000,7,996//2020,61+,0.1,1,993,993,9000 | ''"
      })
  void everyLayoutGivesTheSameRateAtItsFirstAge(String table, String options) {
    JsonNode rows = plan(table, options).resolved().at("/contract/deathGuarantee/mortality");
    double fromSurvivors = 1 - rows.at("/1/lx").asDouble() / rows.at("/0/lx").asDouble();

    assertThat(rows.findValuesAsText("age")).containsExactly("60", "61");
    assertThat(rows.at("/0/qx").asDouble(fromSurvivors)).isCloseTo(0.007, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";Femmes;Hommes//Age;qx;qx//60;0,004;0,007 | column: Femmes}",
        "gen;age;lx//1955;60;9//1955;61;8//1956;60;9 | column: 1955}",
        "age;qx//60;7//61;8 | qx (‰)",
        "age,qx//60,0.007//61,//62,0.009 | row 3, column B (qx)",
        "age;espérance de vie//60;23//61;22 | no column of death rates"
      })
  void whatCouldBeReadInTwoWaysIsRefused(String table, String message) {
    refused(() -> plan(table, "")).hasMessageContaining(message);
  }

  @Test
  void ratesTooHighForTheirAgesAreDoubted() {
    assertThat(plan("age;qx//60;0,7//61;0,8", "").warnings())
        .anyMatch(warning -> warning.contains("percent: qx"));
  }
}

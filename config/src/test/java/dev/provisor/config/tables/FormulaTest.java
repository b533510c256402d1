package dev.provisor.config.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.config.tables.Formula.Figure;
import dev.provisor.config.tables.Formula.Text;
import dev.provisor.config.tables.Formula.Value;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Map<String, Value> CELLS =
      Map.of(
          "A1", new Figure(2),
          "A2", new Figure(-3),
          "A3", new Text("Euro"),
          "my sheetA1", new Figure(10),
          "B1", Value.UNKNOWN);

  private static Value value(String formula) {
    CellAddress here = CellAddress.of("C1");
    return Formula.value(
        formula, here, here, (sheet, cell) -> CELLS.getOrDefault(sheet + cell, Value.BLANK));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1+A1*3-8/4/2 | 6",
        "-A1^2 | 4",
        "2^3^2 | 64",
        "(A1 + A4) * 50% | 1",
        "'My sheet'!$A$1-A2 | 13",
        "ROUND(1.005,2) | 1.01",
        "ROUND(-2.5,0) | -3",
        "SUM(A1:A4,5) | 4",
        "MAX(A2,A4) | -3",
        "MIN(A1,ABS(A2)) | 2",
        "IF(A2<0,1,B1) | 1",
        "IF(A1>=2,1,0)+IF(A1<>2,10,0)+IF(A1>2,100,0) | 1",
        "IF(A4=\"\",1,0)+IF(A3=\"\",10,0)+IF(A1<>\"\",100,0) | 101"
      })
  void aPlainFormulaFollowsTheRulesOfASpreadsheet(String formula, double expected) {
    assertThat(value(formula)).isEqualTo(new Figure(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B1+1",
        "SUM(A1:B2)",
        "1/A4",
        "A3+1",
        "LOG10(A1)",
        "A1&A2",
        "A1>1",
        "[1]S!A1",
        "rate*2",
        "SUM(A:A)",
        "IF(A3=\"euro\",1,0)",
        "IF(0.1+0.2=0.3,1,0)",
        "A1:A2",
        "(A1",
        ""
      })
  void anyOtherIsLeftToItsSavedValue(String formula) {
    assertThat(value(formula)).isEqualTo(Value.UNKNOWN);
  }
}

package dev.provisor.config;

import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.impairment.Correlation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  private static final List<List<Double>> MATRIX =
      List.of(List.of(1.0, 0.2, 0.3), List.of(0.2, 1.0, -0.4), List.of(0.3, -0.4, 1.0));

  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder =
        new Folder(path)
            .with("p.csv", "name,isin,cost,price,vol\nA,1,1,1,0.2\nBé,2,1,1,0.2\nC,3,1,1,0.2");
  }

  private Plan plan(String matrix) {
    return folder
        .with("c.csv", matrix.replace('/', '\n'))
        .portfolio("p.csv", "portfolio.correlation=c.csv");
  }

  private List<List<Double>> rows(String matrix) {
    return ((Correlation.Matrix) Folder.model(plan(matrix)).portfolio().correlation()).rows();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,Bé,C/A,1,0.2,0.3/Bé,0.2,1,-0.4/C,0.3,-0.4,1",
        "Corrélations//Titre;c;a;BE/be;-0,4;0,2;1/c;1;0,3;-0,4/a;0,3;1;0,2/Source : x",
        ";C;A;Bé/C;100 %/A;30 %;100 %/Bé;-40 %;20 %;100 %",
        ",C,A,Bé/C,1,0.3,-0.4/A,,1,0.2/Bé,-,-,1",
        ",C,A,Bé/C/A,0.3/Bé,-0.4,0.2",
        ",C,A/A,0.3/Bé,-0.4,0.2",
        "C,A,Bé/1,0.3,-0.4/0.3,1,0.2/-0.4,0.2,1",
        "C,1/A,0.3,1/Bé,-0.4,0.2,1",
        ",3,1,2/3,1/1,0.3,1/2,-0.4,0.2,1",
        ",name,C,A,Bé/0,C,1,,/1,A,0.3,1,/2,Bé,-0.4,0.2,1",
        ",A,X,Bé,C/A,1/X,0,1/Bé,0.2,0,1/C,0.3,0,-0.4,1",
        "C,Bé,A,name,Remarks/0.3,0.2,1,A,checked/-0.4,1,0.2,Bé,new/1,-0.4,0.3,C,old",
        ",A,Bé,C,Source/A,1,,,x/Bé,0.2,1,,/C,0.3,-0.4,1,y",
        "1,0.2,0.3/0.2,1,-0.4/0.3,-0.4,1",
        "1/0.2,1/0.3,-0.4,1",
        "1;;/0,200;1;/0,300;-0,400;1,000"
      })
  void everyLayoutGivesTheMatrixInTheOrderOfTheLines(String matrix) {
    assertThat(rows(matrix)).isEqualTo(MATRIX);
  }

  @Test
  void theLotsOfASecurityTakeItsRow() {
    folder.with("p.csv", "name,isin,cost,price,vol\nA,X,1,1,0.2\nB,Y,1,1,0.2\nA lot 2,X,2,1,0.2");
    assertThat(rows(",B,A/B,1/A,0.6,1"))
        .containsExactly(List.of(1.0, 0.6, 1.0), List.of(0.6, 1.0, 0.6), List.of(1.0, 0.6, 1.0));
  }

  @Test
  void aMatrixWithNoLabelsSaysHowItWasMatched() {
    assertThat(plan("1/0.2,1/0.3,-0.4,1").warnings())
        .anyMatch(w -> w.contains("in the order of the lines"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,A,Bé,C/A,1,0.5/Bé,0.2,1/C,0,0,1 | c.csv, row 3, column B (A): found "0.2", expected 0.5 as across
          ,A,Bé,C/A,0.9/Bé,0.2,1/C,0,0,1   | c.csv, row 2, column B (A): found "0.9", expected 1 on the diagonal
          ,A,Bé,C/A,1/Bé,20,1/C,0,0,1      | found "20", expected a correlation from -1 to 1
          ,A,Bé,C/A,1/Bé,x,1/C,0,0,1       | found "x", expected a number
          ,A,Bé,C/A,1/Bé,,1/C,0,0,1        | has no figure for A and Bé
          ,A,Bé,CC/A,1/Bé,0,1/CC,0,0,1     | has no label for the line "C"
          ,A,A,C/A,1/A,0,1/C,0,0,1         | found the label "A" twice
          1,0/0,1                          | found 2 rows, expected one for each of the 3 lines
          1,0,0,0/0,1,0,0/0,0,1,0          | expected nothing outside the 3 columns
          1/0.9,1/0.9,-0.9,1               | c.csv: portfolio.correlation: is not positive semi-definite
          """)
  void aBadMatrixIsRefusedByName(String matrix, String message) {
    refused(() -> plan(matrix)).hasMessageContaining(message);
  }
}

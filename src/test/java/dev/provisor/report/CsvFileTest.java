package dev.provisor.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
  private static final List<Column> COLUMNS = List.of(Results.LINE, Results.PDD);
  private static final List<Cell> ESTIMATED =
      List.of(Cell.of("Société; A"), Cell.of(Results.around(-1234.5, 1)));
  private static final List<Cell> EXACT = List.of(Cell.of("B \"1\""), Cell.of(2e23));

  @TempDir Path folder;

  private Path write(CsvStyle style, List<List<Cell>> rows) throws IOException {
    Path file = folder.resolve("lines.csv");
    try (CsvFile csv = new CsvFile(Files.newOutputStream(file), COLUMNS, style)) {
      csv.append(rows);
    }
    return file;
  }

  /** JDK 17 itself prints 2e23 as 1.9999999999999998E23. */
  @Test
  void theInternationalStyleHasCommasAndPoints() throws IOException {
    assertThat(Files.readString(write(CsvStyle.INTERNATIONAL, List.of(ESTIMATED, EXACT))))
        .isEqualTo(
            """
            line,pdd,pdd.stdError,pdd.low,pdd.high
            "Société; A",-1234.5,0.5,-1235.5,-1233.5
            "B ""1\""",2.0E23,0,2.0E23,2.0E23
            """);
  }

  @Test
  void theFrenchStyleHasAMarkSemicolonsAndDecimalCommas() throws IOException {
    assertThat(Files.readString(write(CsvStyle.FRENCH, List.of(ESTIMATED))))
        .isEqualTo(
            "\uFEFFline;pdd;pdd.stdError;pdd.low;pdd.high\r\n"
                + "\"Société; A\";-1234,5;0,5;-1235,5;-1233,5\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-2+3", "@SUM(A1)", "  =1", "\t1", "\r1", "\n=1"})
  void textThatStartsLikeAFormulaIsMadeInert(String text) {
    assertThat(CsvStyle.text(text)).isIn("'" + text, "\"'" + text + "\"");
  }

  @ParameterizedTest
  @EnumSource(CsvStyle.class)
  void aReopenedFileEndsAsIfItHadNeverBeenClosed(CsvStyle style) throws IOException {
    String whole = Files.readString(write(style, List.of(EXACT, EXACT)));
    Path file = write(style, List.of(EXACT));
    try (CsvFile csv =
        CsvFile.afterHeader(
            Files.newOutputStream(file, StandardOpenOption.APPEND), COLUMNS, style)) {
      csv.append(List.of(EXACT));
    }
    assertThat(Files.readString(file)).isEqualTo(whole);
  }

  @Test
  void aFileWithNoRowsStillHasItsHeader() throws IOException {
    assertThat(write(CsvStyle.INTERNATIONAL, List.of())).hasContent("line,pdd");
  }
}

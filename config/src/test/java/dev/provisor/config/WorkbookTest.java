package dev.provisor.config;

import static dev.provisor.config.Folder.lines;
import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.impairment.Line;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private Folder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  private void write(Consumer<org.dhatim.fastexcel.Workbook> filling) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      filling.accept(book);
    }
    folder.with("b.xlsx", bytes.toByteArray());
  }

  /** From column B. */
  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        sheet.value(row, i + 1, number);
      } else {
        sheet.value(row, i + 1, (String) cells[i]);
      }
    }
  }

  /** A workbook of one sheet with no styles, as small tools write it. */
  private void writeRaw(String rows) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            "<workbook"
                + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
                + " name='S' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>",
            "xl/s.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    folder.with("b.xlsx", bytes.toByteArray());
  }

  private static String texts(String... texts) {
    return Stream.of(texts)
        .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
        .collect(Collectors.joining());
  }

  private Plan withCost(String cell) throws IOException {
    return withLine(texts("cost"), cell);
  }

  /** One line, whose price and volatility follow the given headers and cells. */
  private Plan withLine(String headers, String cells) throws IOException {
    writeRaw(
        "<row>"
            + headers
            + texts("price", "vol")
            + "</row><row>"
            + cells
            + "<c><v>100</v></c><c><v>0.29999999999999999</v></c></row>");
    return folder.portfolio("b.xlsx");
  }

  @Test
  void theSheetThatFitsIsReadWithItsPercentFormatsAndItsHiddenRows() throws IOException {
    write(
        book -> {
          row(book.newWorksheet("Lisez-moi"), 0, "Inventaire");
          Worksheet sheet = book.newWorksheet("Actions");
          row(sheet, 0, "Portefeuille");
          row(sheet, 2, "Libellé", null, "Quantité", "PRU", "Cours", "Volatilité (%)");
          row(sheet, 3, "A", null, 1200, 1.234, "1 000,5 €", 0.3);
          row(sheet, 4, 7, null, 1, 2, 3, 25);
          row(sheet, 6, "C", null, 1, 2, 3, 20);
          sheet.style(3, 6).format("0.0%").set();
          sheet.style(3, 4).format("#,##0.00 \"€ by day\";[Red]-0").set();
          sheet.style(6, 6).format("0\"%\"").set();
          sheet.hideRow(6);
        });
    Plan plan = folder.portfolio("b.xlsx");
    assertThat(lines(plan))
        .containsExactly(
            Line.of("A", 1200, 1.234, 1000.5, 0.3),
            Line.of("7", 1, 2, 3, 0.25),
            Line.of("C", 1, 2, 3, 0.2));
    assertThat(String.join("\n", plan.warnings()))
        .contains("read sheet Actions", "hidden rows are read too: 7");
    refused(() -> folder.portfolio("{file: b.xlsx, sheet: Action}"))
        .hasMessageContaining("Did you mean Actions?");
  }

  @Test
  void aFormulaGivesItsSavedValueAndAnErrorIsNamed() throws IOException {
    assertThat(lines(withCost("<c><f>B2*1.1</f><v>110.00000000000001</v></c>")).get(0).cost())
        .isEqualTo(110);
    for (Map.Entry<String, String> cell :
        Map.of(
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!",
                "<c t='e'><v>#N/A</v></c>", "#N/A",
                "<c><f>PI()</f></c>", "formula with no saved value",
                "<c><f>PI()</f><v></v></c>", "formula with no saved value",
                "<c t='b'><v>1</v></c>", "true",
                "<c/>", "an empty cell")
            .entrySet()) {
      assertThatThrownBy(() -> withCost(cell.getKey()))
          .hasMessageContainingAll("b.xlsx, sheet S, row 2, column A (cost)", cell.getValue());
    }
  }

  @Test
  void aStaleValueIsCalculatedAgainAndASoundOneRaisesNoAlarm() throws IOException {
    for (String saved : List.of("<v>0</v>", "")) {
      Plan plan = withCost("<c><f>ROUND(S!B2*(1+C2),0)</f>" + saved + "</c>");
      assertThat(lines(plan).get(0).cost()).isEqualTo(130);
      assertThat(plan.warnings()).anyMatch(warning -> warning.contains("calculated again: A2"));
    }
    for (String formula : List.of("B2+30", "VLOOKUP(1,Y:Z,2)", "A2+1")) {
      Plan plan = withCost("<c><f>" + formula + "</f><v>130</v></c>");
      assertThat(lines(plan).get(0).cost()).isEqualTo(130);
      assertThat(plan.warnings()).noneMatch(warning -> warning.contains("formula"));
    }
  }

  @Test
  void aSharedFormulaShiftsWithItsRow() throws IOException {
    writeRaw(
        "<row>"
            + texts("maturity", "rate")
            + "</row><row><c><v>1</v></c><c><f t='shared' si='0'>A2%+$A$2%</f><v>0</v></c></row>"
            + "<row><c><v>2</v></c><c><f t='shared' si='0'/><v>0</v></c></row>");
    assertThat(rates("b.xlsx")).containsExactly("0.02", "0.03");
  }

  @Test
  void aFormulaThatCannotBeCheckedIsNamedIfTheWorkbookAwaitsCalculation() throws IOException {
    withCost("<c><f>PI()</f><v>1</v></c>");
    editBook("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>");
    assertThat(folder.portfolio("b.xlsx").warnings()).anyMatch(w -> w.contains("may be stale: A2"));
  }

  private void editBook(String from, String to) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(folder.path().resolve("b.xlsx"))) {
      Path part = zip.getPath("xl/workbook.xml");
      Files.writeString(part, Files.readString(part).replace(from, to));
    }
  }

  @Test
  void aFormulaThatFailedOrWasNeverComputedIsNoName() {
    assertThatThrownBy(
            () -> withLine(texts("isin", "cost"), "<c t='e'><v>#REF!</v></c>" + texts("1")))
        .hasMessageContaining("row 2, column A (isin): found \"#REF!\"");
    assertThatThrownBy(() -> withLine(texts("name", "cost"), "<c><f>T(1)</f><v/></c>" + texts("1")))
        .hasMessageContaining(
            "row 2, column A (name): found \"formula with no saved value: =T(1)\"");
  }

  @Test
  void escapedCharactersAreReadAsThemselves() throws IOException {
    Plan plan =
        withLine(texts("name", "Prix de_x000D_\nrevient"), texts("A_x0024__x005F_x0041_", "110"));
    assertThat(lines(plan)).containsExactly(Line.of("A$_x0041_", 1, 110, 100, 0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dd/mm/yyyy", "0"})
  void aWorkbookMayCountItsDaysFrom1904(String format) throws IOException {
    write(
        book -> {
          Worksheet sheet = book.newWorksheet("S");
          for (int i = 0; i < 3; i++) {
            row(sheet, i, 43_831 + i, 100 + i);
            sheet.style(i, 1).format(format).set();
          }
        });
    editBook("date1904=\"false\"", "date1904=\"1\"");
    assertThat(
            folder.portfolio("{cost: 1, price: 1, volatility: b.xlsx}").inputs().get(0).reading())
        .contains("3 values read, from date 2024-01-02 to 2024-01-04.");
  }

  @Test
  void datesAreReadAsDatesAndNeverAsAmounts() throws IOException {
    write(
        book -> {
          Worksheet sheet = book.newWorksheet("S");
          row(sheet, 0, "cost", "price");
          for (int i = 1; i <= 3; i++) {
            sheet.value(i, 1, LocalDate.of(2024, i, 2));
            sheet.style(i, 1).format("dd/mm/yyyy").set();
            sheet.value(i, 2, 100 + i);
          }
        });
    assertThat(
            folder.portfolio("{cost: 1, price: 1, volatility: b.xlsx}").inputs().get(0).reading())
        .contains("3 values read, from date 2024-01-02 to 2024-03-02.");
    refused(() -> folder.portfolio("b.xlsx"))
        .hasMessageContaining("found \"2024-01-02\", expected a number");
  }

  @Test
  void eiopasWorkbookIsReadByCountryAndSheet() throws IOException {
    write(
        book -> {
          row(book.newWorksheet("Main_Menu"), 3, "Basic RFR curves");
          for (String name : List.of("RFR_spot_no_VA", "RFR_spot_with_VA")) {
            Worksheet sheet = book.newWorksheet(name);
            boolean adjusted = name.contains("with");
            row(sheet, 1, "Main menu", "Euro", "United Kingdom");
            row(sheet, 2, null, "EUR_SWP", "GB_OIS");
            row(sheet, 3, "Coupon_freq", 1, 1);
            row(sheet, 4, "LLP", 20, 30);
            row(sheet, 5, "UFR", 3.45, 3.45);
            row(sheet, 7, "VA");
            row(sheet, 8, 1, 0.01, adjusted ? 0.025 : 0.02);
            row(sheet, 9, 2, 0.03, adjusted ? 0.045 : 0.04);
          }
        });
    assertThat(rates("b.xlsx")).containsExactly("0.01", "0.03");
    assertThat(rates("{file: b.xlsx, country: united kingdom}")).containsExactly("0.02", "0.04");
    assertThat(rates("{file: b.xlsx, country: United Kingdom, sheet: RFR_spot_with_VA}"))
        .containsExactly("0.025", "0.045");
    refused(() -> rates("{file: b.xlsx, country: Europ}"))
        .hasMessageEndingWith("expected one of Euro, United Kingdom. Did you mean Euro?");
  }

  private List<String> rates(String curve) {
    return folder
        .load(Folder.STUDY + "rates: {model: hull-white, curve: " + curve + "}")
        .resolved()
        .at("/rates/curve/rates")
        .findValuesAsText("rate");
  }

  @Test
  void whatIsNoWorkbookOrTooLargeOnceUnpackedIsRefused() throws IOException {
    refused(() -> folder.with("b.xlsx", "PK\3\4 cut short").portfolio("b.xlsx"))
        .hasMessageContaining("is damaged");
    refused(() -> folder.with("b.xls", HexFormat.of().parseHex("d0cf11e0a1b1")).portfolio("b.xls"))
        .hasMessageContaining("Save it as .xlsx");
    assertThatThrownBy(() -> withCost("<c><v>" + "1".repeat(1001) + "</v></c>"))
        .hasMessageContaining("1,000 digits");
    writeRaw(" ".repeat(100_000_001));
    refused(() -> folder.portfolio("b.xlsx")).hasMessageContaining("100,000,000 bytes in a sheet");
  }

  private void writeLots(String costHeader, int mergedColumn) throws IOException {
    write(
        book -> {
          Worksheet sheet = book.newWorksheet("S");
          row(sheet, 0, "Inventaire");
          sheet.range(0, 1, 0, 5).merge();
          row(sheet, 1, "Libellé", "Quantité", costHeader, "Cours", "Volatilité");
          row(sheet, 2, "A", 10, 50, 40, 0.3);
          row(sheet, 3, null, 20, 60, 41, 0.3);
          sheet.range(2, 1, 3, 1).merge();
          sheet.range(2, mergedColumn, 3, mergedColumn).merge();
        });
  }

  @Test
  void aMergedNameOrPriceHoldsForEachRowThatItCovers() throws IOException {
    writeLots("PRU", 4);
    Plan plan = folder.portfolio("b.xlsx");
    assertThat(lines(plan)).extracting(Line::price).containsExactly(40.0, 40.0);
    assertThat(String.join("\n", plan.warnings()))
        .contains("(Libellé) has merged cells", "(Cours) has merged cells", "lots of one security");
  }

  @Test
  void aMergedQuantityOrTotalIsNeverCountedTwice() throws IOException {
    writeLots("PRU", 2);
    refused(() -> folder.portfolio("b.xlsx")).hasMessageContainingAll("row 4, column C", "twice");
    writeLots("Valeur d'achat", 3);
    refused(() -> folder.portfolio("b.xlsx")).hasMessageContainingAll("row 4, column D", "twice");
  }

  @Test
  void aSheetTooLargeToReadDoesNotBlockTheOthers() throws IOException {
    write(
        book -> {
          book.newWorksheet("Journal").value(0, 2500, "wide");
          Worksheet sheet = book.newWorksheet("Actions");
          row(sheet, 0, "name", "cost", "price", "vol");
          row(sheet, 1, "A", 110, 100, 0.3);
        });
    assertThat(lines(folder.portfolio("b.xlsx"))).containsExactly(Line.of("A", 1, 110, 100, 0.3));
    refused(() -> folder.portfolio("{file: b.xlsx, sheet: Journal}"))
        .hasMessageContaining("2,000 columns");
  }
}

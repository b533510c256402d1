package dev.provisor.report;

import dev.provisor.result.Result;
import dev.provisor.study.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** One of the files that show a result. */
public record ReportFile(String name, Content content) {
  public static final String JSON = "result.json";
  private static final String WORKBOOK = "result.xlsx";
  private static final String PAGE = "report.html";

  /** The files that every study writes. */
  public static final List<String> FIXED_NAMES = List.of(JSON, WORKBOOK, PAGE);

  /** Writes the file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** result.json, a CSV for each table, result.xlsx and report.html. */
  public static List<ReportFile> all(Result result, CsvStyle style) {
    List<ReportFile> files = new ArrayList<>(List.of(json(result)));
    result.findings().tables().forEach(table -> files.add(csv(table, style)));
    files.add(new ReportFile(WORKBOOK, out -> Xlsx.write(result, out)));
    files.add(new ReportFile(PAGE, out -> Html.write(result, out)));
    return files;
  }

  public static ReportFile json(Result result) {
    return new ReportFile(JSON, out -> ResultJson.write(result, out));
  }

  private static ReportFile csv(Table table, CsvStyle style) {
    return new ReportFile(
        table.name() + ".csv",
        out -> {
          try (CsvFile csv = new CsvFile(out, table.columns(), style)) {
            csv.append(table.rows());
          }
        });
  }
}

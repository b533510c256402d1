package dev.provisor.report;

import dev.provisor.result.Result;
import dev.provisor.study.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** One of the files that show a result. */
public record ReportFile(String name, Content content) {
  /** Writes the file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** result.json, a CSV for each table, result.xlsx and report.html. */
  public static List<ReportFile> all(Result result, CsvStyle style) {
    List<ReportFile> files = new ArrayList<>(List.of(json(result)));
    result.findings().tables().forEach(table -> files.add(csv(table, style)));
    files.add(new ReportFile("result.xlsx", out -> Xlsx.write(result, out)));
    files.add(new ReportFile("report.html", out -> Html.write(result, out)));
    return files;
  }

  public static ReportFile json(Result result) {
    return new ReportFile("result.json", out -> ResultJson.write(result, out));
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

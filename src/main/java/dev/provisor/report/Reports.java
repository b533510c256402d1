package dev.provisor.report;

import dev.provisor.result.Result;
import dev.provisor.study.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes the files of an output folder. */
public final class Reports {
  private Reports() {}

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes result.json, a CSV for each table, result.xlsx and report.html. */
  public static void write(Result result, Path folder, CsvStyle style) throws IOException {
    Files.createDirectories(folder);
    writeJson(result, folder);
    for (Table table : result.findings().tables()) {
      replace(
          folder,
          table.name() + ".csv",
          out -> {
            try (CsvFile csv = new CsvFile(out, table.columns(), style)) {
              csv.append(table.rows());
            }
          });
    }
    replace(folder, "result.xlsx", out -> Xlsx.write(result, out));
    replace(folder, "report.html", out -> Html.write(result, out));
  }

  /** Writes result.json alone. */
  public static void writeJson(Result result, Path folder) throws IOException {
    replace(folder, "result.json", out -> ResultJson.write(result, out));
  }

  /** A reader finds the old file or the new one, never a part. */
  private static void replace(Path folder, String name, Content content) throws IOException {
    Path draft = folder.resolve("." + name + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

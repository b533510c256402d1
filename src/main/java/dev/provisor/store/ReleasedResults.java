package dev.provisor.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.report.ReportFile;
import dev.provisor.result.SweepAnswer;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The results that version 0.1.0 wrote. It recorded their names alone, so each is judged by its
 * content: exported rows against the checkpoint, tables against result.json, the rest by its form.
 */
final class ReleasedResults {
  private static final String JSON_START = "{\n  \"format\": 1,\n  \"kind\"";
  private static final Pattern FIELD = Pattern.compile("\"((?:[^\"]|\"\")*)\"|[^,;\\uFEFF]+");
  private static final Pattern INTERVAL = Pattern.compile(".+\\.(stdError|low|high)");
  private static final int ZIP_END_BYTES = 22;

  private final Path folder;
  private final Set<String> names = new TreeSet<>();
  private final Map<String, Boolean> verdicts = new HashMap<>();
  private final Set<String> exports = new HashSet<>();
  private final List<Mark> finishedRows = new ArrayList<>();
  private final List<Mark> growingRows = new ArrayList<>();
  private JsonNode result = MissingNode.getInstance();
  private boolean midRun;

  ReleasedResults(Path folder, Set<String> recorded) throws IOException {
    this.folder = folder;
    Optional<FormatOne.Progress> progress = FormatOne.Progress.read(folder);
    if (progress.isEmpty()) {
      return;
    }
    progress.get().files().stream()
        .filter(name -> Manifest.PLAIN_NAME.matcher(name).matches() && !recorded.contains(name))
        .forEach(names::add);
    midRun = !progress.get().jobs().isEmpty();
    progress.get().jobs().forEach(job -> growingRows.add(job.saved().export()));
    try (Journal journal = new Journal(folder.resolve(Journal.NAME), new byte[0])) {
      FormatOne.entries(journal).forEach(job -> finishedRows.add(job.saved().export()));
    }
    result = readResult(folder.resolve(ReportFile.JSON));
  }

  Set<String> names() {
    return names;
  }

  /** Once the manifest has taken over. */
  void forget() {
    names.clear();
    result = MissingNode.getInstance();
  }

  boolean seemsUnchanged(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!names.contains(name) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    } else if (!verdicts.containsKey(name)) {
      verdicts.put(name, judge(name, file));
    }
    return Boolean.TRUE.equals(verdicts.get(name));
  }

  /** Whether an edit could have gone unseen. Only exported rows have a checksum. */
  boolean isUnproved(String name) {
    return !exports.contains(name);
  }

  private boolean judge(String name, Path file) throws IOException {
    if (name.equals(ReportFile.JSON)) {
      return !result.isMissingNode();
    } else if (name.endsWith(".html")) {
      String page = Files.readString(file, StandardCharsets.ISO_8859_1);
      return page.startsWith("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset")
          && page.contains("Provisor")
          && page.endsWith("</body>\n</html>\n");
    } else if (name.endsWith(".xlsx")) {
      return isOurWorkbook(file);
    } else if (Files.size(file) == 0 || isExport(file)) {
      exports.add(name);
      return true;
    }
    return isOurTable(name.replaceFirst("\\.csv$", ""), file);
  }

  /** A killed job had written rows past its last checkpoint. */
  private boolean isExport(Path file) throws IOException {
    for (Mark mark : finishedRows) {
      if (mark.bytes() > 0 && mark.isAllOf(file)) {
        return true;
      }
    }
    for (Mark mark : growingRows) {
      if (mark.bytes() > 0 && mark.starts(file)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOurTable(String table, Path file) throws IOException {
    String header = firstLine(file);
    List<String> columns = fields(header);
    JsonNode rows = result.path("tables").path(table);
    boolean ended =
        !result.isMissingNode() && !result.path("status").asText().equals("interrupted");
    Path points = folder.resolve(SweepAnswer.POINTS + ".csv");
    if ((midRun || !ended)
        && names.contains(SweepAnswer.POINTS + ".csv")
        && Files.isRegularFile(points)) {
      // The tables of an unfinished sweep are in no result, but all start with the same path.
      return !columns.isEmpty() && fields(firstLine(points)).indexOf(columns.get(0)) == 0;
    } else if (!ended) {
      // An interrupted run left the tables of the run before it.
      return rows.isArray()
          && rows.path(0).properties().stream().allMatch(cell -> columns.contains(cell.getKey()));
    }
    CsvStyle style = header.startsWith("\uFEFF") ? CsvStyle.FRENCH : CsvStyle.INTERNATIONAL;
    return rows.isArray() && Arrays.equals(Files.readAllBytes(file), csv(columns, rows, style));
  }

  private static String firstLine(Path file) throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      return Objects.requireNonNullElse(in.readLine(), "");
    }
  }

  private static List<String> fields(String header) {
    return FIELD
        .matcher(header)
        .results()
        .map(field -> field.group(1) == null ? field.group() : field.group(1).replace("\"\"", "\""))
        .toList();
  }

  private static byte[] csv(List<String> header, JsonNode rows, CsvStyle style) throws IOException {
    List<Column> columns =
        header.stream()
            .filter(name -> !INTERVAL.matcher(name).matches() || rows.path(0).has(name))
            .map(name -> Column.plain(name, name))
            .toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvFile csv = new CsvFile(bytes, columns, style)) {
      csv.append(
          rows.valueStream()
              .map(row -> columns.stream().map(column -> cell(row.path(column.name()))).toList())
              .toList());
    }
    return bytes.toByteArray();
  }

  private static Cell cell(JsonNode value) {
    if (value.isObject()) {
      return Cell.of(
          new Estimate(
              value.path("value").asDouble(),
              value.path("stdError").asDouble(),
              value.path("low").asDouble(),
              value.path("high").asDouble()));
    } else if (value.isMissingNode()) {
      return Cell.EMPTY;
    }
    return value.isNumber() ? Cell.of(value.doubleValue()) : Cell.of(value.asText());
  }

  /** A spreadsheet program that saves a workbook puts its own name in it. */
  private static boolean isOurWorkbook(Path file) throws IOException {
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    if (!bytes.startsWith("PK\5\6", bytes.length() - ZIP_END_BYTES)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry about = zip.getEntry("docProps/app.xml");
      return about != null
          && new String(zip.getInputStream(about).readAllBytes(), StandardCharsets.UTF_8)
              .contains("<Application>Provisor</Application>");
    } catch (ZipException notAWorkbook) {
      return false;
    }
  }

  /** Missing unless it is whole, and laid out as it was written. */
  private static JsonNode readResult(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return MissingNode.getInstance();
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try {
      return text.startsWith(JSON_START) && text.endsWith("\n  }\n}\n")
          ? new ObjectMapper().readTree(text)
          : MissingNode.getInstance();
    } catch (JsonProcessingException edited) {
      return MissingNode.getInstance();
    }
  }
}

package dev.provisor.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.keys.Names;
import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The sentences that the terminal, the page and the workbook share. */
final class Words {
  /** Controls could drive a terminal, and direction overrides reorder the figures beside them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  private Words() {}

  /**
   * Users' text on one line, with a replacement mark for each character that is not for reading.
   */
  static String printable(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> "\t\r\n".contains(found.group()) ? " " : "\uFFFD");
  }

  static List<String> printableLines(String text) {
    return text.lines().map(Words::printable).toList();
  }

  static String status(Result result) {
    String paths = Digits.count(result.paths()) + " paths";
    return switch (result.status()) {
      case COMPLETE -> result.paths() == 0 ? "complete" : "complete, with " + paths;
      case CONVERGED -> "converged, the target precision was met with " + paths;
      case BUDGET -> "budget spent after " + paths + ", before the target precision was met";
      case INTERRUPTED -> "interrupted after " + paths + ", so the figures are provisional";
      case FAILED -> "failed, some points could not be computed";
    };
  }

  /** With its level, where the whole study has one. */
  static String interval(Result result) {
    List<Double> levels =
        result.study().findValues("confidence").stream()
            .map(JsonNode::asDouble)
            .distinct()
            .toList();
    boolean swept = result.sweep().stream().anyMatch(path -> path.endsWith("confidence"));
    return (levels.size() == 1 && !swept ? Names.percent(levels.get(0)) + " " : "")
        + "confidence interval";
  }

  /** What ± means, if any table needs it. */
  static Optional<String> margins(Result result) {
    boolean any =
        result.findings().tables().stream()
            .flatMap(table -> table.rows().stream())
            .flatMap(List::stream)
            .anyMatch(cell -> cell instanceof Cell.Estimated x && !Digits.isExact(x.estimate()));
    return any ? Optional.of("Each ± covers the " + interval(result) + ".") : Optional.empty();
  }

  static String seconds(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(seconds < 1 ? 3 : 1, RoundingMode.HALF_UP) + " s";
  }
}

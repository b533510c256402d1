package dev.provisor.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.keys.Names;
import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import dev.provisor.study.View;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The sentences that the terminal, the page and the workbook share. */
final class Phrases {

  private Phrases() {}

  static String status(Result result) {
    String paths = Digits.count(result.paths()) + " paths";
    return switch (result.status()) {
      case COMPLETE -> result.paths() == 0 ? "complete" : "complete, with " + paths;
      case CONVERGED -> "converged, the target precision was met with " + paths;
      case BUDGET -> "short of its target after " + paths + ", and the warnings say why";
      case INTERRUPTED -> "interrupted after " + paths + ", so the figures are provisional";
      case FAILED -> "failed, some points could not be computed";
    };
  }

  /** The confidence level before a noun, where the whole study has one level. */
  static String atLevel(Result result, String noun) {
    List<Double> levels =
        result.study().findValues("confidence").stream()
            .map(JsonNode::asDouble)
            .distinct()
            .toList();
    boolean swept = result.sweep().stream().anyMatch(path -> path.endsWith("confidence"));
    return (levels.size() == 1 && !swept ? Names.percent(levels.get(0)) + " " : "") + noun;
  }

  /** What ± means, if any table needs it. */
  static Optional<String> margins(Result result) {
    return result.findings().tables().stream().anyMatch(Phrases::hasMargins)
        ? Optional.of("Each ± covers the " + atLevel(result, "confidence interval") + ".")
        : Optional.empty();
  }

  /** Whether people see a ± in a table. */
  static boolean showsMargins(Findings findings, Table table) {
    return hasMargins(table) && findings.view(table).map(View::margins).orElse(true);
  }

  private static boolean hasMargins(Table table) {
    return table.rows().stream()
        .flatMap(List::stream)
        .anyMatch(cell -> cell instanceof Cell.Estimated x && !Digits.isExact(x.estimate()));
  }

  /** Those of the parts that are not empty. */
  static String joined(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + " · " + second;
  }

  static String drawn(int some, int all, String things) {
    return Digits.count(some)
        + " of "
        + Digits.count(all)
        + " "
        + things
        + " are drawn, evenly picked.";
  }

  static String seconds(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(seconds < 1 ? 3 : 1, RoundingMode.HALF_UP) + " s";
  }
}

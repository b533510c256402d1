package dev.provisor.config.tables;

import dev.provisor.config.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** What a table file may hold when no study says so, in the order in which each is tried. */
public enum TableKind {
  PORTFOLIO,
  MORTALITY,
  HISTORY,
  MATRIX,
  CURVE;

  private static final Pattern LIFE_TABLE = Pattern.compile("^x\\b|\\b(?:ages?|[lq]x)\\b");

  TableReader reader(List<RowKey> line) {
    return switch (this) {
      case MORTALITY -> new MortalityReader();
      case PORTFOLIO -> new PortfolioReader(line, false);
      case HISTORY -> new HistoryReader(HistoryUse.PRICES);
      case MATRIX -> new MatrixReader(List.of());
      case CURVE -> new CurveReader();
    };
  }

  /** Stricter than a reader's own test, since any two columns of numbers could be a curve. */
  boolean isShownBy(Sheet sheet, List<RowKey> line, FileOptions options) {
    if (sheet.rows().isEmpty()) {
      return false;
    }
    return switch (this) {
      case MORTALITY ->
          reader(line).fits(sheet, options)
              && sheet.top().stream()
                  .flatMap(row -> row.cells().stream())
                  .anyMatch(cell -> LIFE_TABLE.matcher(Words.folded(cell.text())).find());
      case HISTORY -> reader(line).fits(sheet, options);
      case MATRIX -> MatrixReader.hasUnitDiagonal(sheet);
      case PORTFOLIO, CURVE -> reader(line).fits(sheet, options);
    };
  }
}

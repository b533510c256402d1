package dev.provisor.allocation;

import dev.provisor.study.Column;
import java.util.List;

/** The columns that several tables of allocations share. */
final class AllocationColumns {
  static final Column EQUITY = Column.percent("equity", "Equity");
  static final Column PROPERTY = Column.percent("property", "Property");
  static final Column BOOK_YIELD = Column.percent("bookYield", "Book yield");
  static final Column RUIN = Column.percent("ruin", "Ruin");
  static final Column FINANCIAL_RETURN = Column.percent("financialReturn", "Financial return");
  static final Column WEALTH = Column.percent("wealth", "Lowest wealth");
  static final Column SOLVENCY_RATIO = Column.percent("solvencyRatio", "Solvency ratio");
  static final Column BEST_ESTIMATE = Column.amount("bestEstimate", "Best estimate");

  static final Column TOTAL = Column.amount("total", "Total score");

  /** The five that earn points. */
  static final List<Column> SCORED =
      List.of(BOOK_YIELD, RUIN, FINANCIAL_RETURN, WEALTH, SOLVENCY_RATIO);

  private AllocationColumns() {}
}

package dev.provisor.allocation;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The score of each indicator. A point must be worth the same whichever indicator earns it. */
public record Scores(
    @Key(doc = "Performance in the view of the assets.", orElse = "{}") Score bookYield,
    @Key(doc = "Safety in the view of the assets.", orElse = "{}") Score ruin,
    @Key(doc = "Performance in the view of assets and liabilities.", orElse = "{}")
        Score financialReturn,
    @Key(doc = "Safety in the view of assets and liabilities.", orElse = "{}") Score wealth,
    @Key(doc = "Counts twice: as performance and as safety.", orElse = "{}") Score solvencyRatio) {
  public Scores {
    bookYield.check(true, "bookYield");
    ruin.check(false, "ruin");
    financialReturn.check(true, "financialReturn");
    wealth.check(true, "wealth");
    solvencyRatio.check(true, "solvencyRatio");
  }

  /** A scorecard for each row of table {@code indicators}. */
  List<Scorecard> cards(Table indicators) {
    double[] yields = bookYield.of(values(indicators, AllocationColumns.BOOK_YIELD), true);
    double[] ruins = ruin.of(values(indicators, AllocationColumns.RUIN), false);
    double[] returns =
        financialReturn.of(values(indicators, AllocationColumns.FINANCIAL_RETURN), true);
    double[] wealths = wealth.of(values(indicators, AllocationColumns.WEALTH), true);
    double[] ratios = solvencyRatio.of(values(indicators, AllocationColumns.SOLVENCY_RATIO), true);
    return IntStream.range(0, yields.length)
        .mapToObj(
            p ->
                new Scorecard(
                    p,
                    new Scorecard.View(yields[p], ruins[p]),
                    new Scorecard.View(returns[p], wealths[p]),
                    new Scorecard.View(ratios[p], ratios[p])))
        .toList();
  }

  double mostSafety() {
    return ruin.points() + wealth.points() + solvencyRatio.points();
  }

  Message describe() {
    boolean relative =
        Stream.of(bookYield, ruin, financialReturn, wealth, solvencyRatio)
            .anyMatch(score -> score.worst().isEmpty() && score.points() > 0);
    return message(
        "allocation.totalScoreRange",
        bookYield.points() + financialReturn.points() + solvencyRatio.points() + mostSafety(),
        relative);
  }

  static double[] values(Table table, Column column) {
    return IntStream.range(0, table.rows().size())
        .mapToDouble(row -> table.number(row, column.name()))
        .toArray();
  }
}

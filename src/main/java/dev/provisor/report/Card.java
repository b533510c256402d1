package dev.provisor.report;

import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.List;

/** A headline figure in large type, at the top of the page. */
record Card(String label, String value, String interval) {
  private static final int MOST = 8;

  /** The headline of each row, or each figure of a lone row; none if they are too many. */
  static List<Card> of(Table table, Result result) {
    int count = Keys.count(table, result.sweep().size());
    List<String> keys = table.columns().stream().limit(count).map(Column::name).toList();
    List<String> headlines = Keys.headlines(table, count, result.kind());
    boolean lone = table.rows().size() == 1;
    if (headlines.isEmpty()
        || table.rows().size() > MOST
        || !(lone || leads(table, count, headlines.get(0), result))) {
      return List.of();
    }
    Rows rows = Rows.of(table);
    List<Card> cards = new ArrayList<>();
    for (String headline : headlines.stream().limit(lone ? MOST : 1).toList()) {
      for (List<Cell> row : rows.having(headline).list()) {
        Cell cell = rows.cell(row, headline);
        Digits digits = new Digits(rows.column(headline).unit(), List.of(cell));
        String label = Words.joined(rows.label(headline), rows.name(row, keys));
        cards.add(new Card(label, digits.show(cell).value(), digits.interval(cell)));
      }
    }
    return cards;
  }

  /**
   * An estimate that merely follows other figures, as an indicator follows a score, is no answer.
   */
  private static boolean leads(Table table, int keys, String headline, Result result) {
    int index = table.indexOf(headline);
    return Keys.isEstimated(table, index)
        && (index == keys || Keys.isNamedAfter(headline, result.kind()));
  }
}

package dev.provisor.config.tables;

import dev.provisor.config.tables.RowSums.Figures;
import dev.provisor.config.tables.RowSums.Run;
import java.util.List;
import java.util.Optional;

/** A row that may be a total, though it has a code or a price as a record does. */
record FilledTotal(RowSums sums, AmountColumns amounts, int row) {
  /** The rows above that it adds up, if it is a total. */
  Optional<Run> run(RowTraits traits) {
    if (traits.priced()) {
      return wholeRun(amounts.quantity(row))
          .filter(run -> amounts.areAverages(row, run.last(), sums));
    } else if (!traits.coded() || !amounts.areMoney()) {
      return Optional.empty();
    }
    List<Figures> columns = amounts.in(row);
    return wholeRun(columns)
        .filter(
            run ->
                traits.label().saysTotal() || (columns.size() > 1 && sums.isTelling(row, columns)));
  }

  private Optional<Run> wholeRun(List<Figures> columns) {
    return sums.run(row, RowSums.ABOVE, columns).filter(run -> run.whole() && run.count() > 1);
  }
}

package dev.provisor.impairment;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.time.LocalDate;
import java.util.Optional;

/**
 * How volatilities and correlations were estimated. It takes the place of the price history once
 * that has filled in the portfolio. The assumptions quote it, and no figure depends on it.
 */
public record HistoryEstimates(
    @Key(doc = "First date of the prices behind the estimates. A history file gives it.")
        LocalDate from,
    @Key(doc = "Last date of those prices.") LocalDate to,
    @Key(doc = "Weight of the mean correlation in each correlation, if those were estimated.")
        Optional<Double> shrinkage) {

  public HistoryEstimates {
    shrinkage.ifPresent(weight -> Require.fraction(weight, 0, 1, "shrinkage"));
  }
}

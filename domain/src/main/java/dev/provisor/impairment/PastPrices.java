package dev.provisor.impairment;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.time.LocalDate;
import java.util.Optional;

/** What a dated study knows of a line's past. A price history fills it in. */
public record PastPrices(
    @Key(
            doc = "Highest price so far in the six months before the first closing.",
            money = Key.Money.PER_UNIT,
            readWith = "date")
        Optional<Double> high,
    @Key(doc = "Date of that highest price.", readWith = "date") Optional<LocalDate> highDate,
    @Key(
            doc = "Number of past returns behind the volatility, if it was estimated.",
            readWith = "date")
        Optional<Integer> volatilityReturns) {
  public static final PastPrices NONE =
      new PastPrices(Optional.empty(), Optional.empty(), Optional.empty());

  public PastPrices {
    high.ifPresent(price -> Require.between(price, 0, Line.LARGEST, "high"));
  }
}

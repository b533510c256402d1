package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.calibration.RateOptions.Swaption;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.List;
import java.util.Optional;

/** Payer swaptions by expiry and tenor, written in the study. */
public record SwaptionGrid(
    @Key(doc = "Exercise date of each row, in years or as 6M or 10Y.", unit = Key.Unit.YEARS)
        List<Double> expiries,
    @Key(doc = "Length of the swap of each column, in years or as 10Y.", unit = Key.Unit.YEARS)
        List<Integer> tenors,
    @Key(doc = "What the quotes are: normal-bp reads 80 as a normal volatility of 0.008.")
        QuoteUnit unit,
    @Key(doc = "A row for each expiry, with a figure for each tenor.") List<List<Double>> quotes,
    @Key(doc = "Fixed rate of them all. At the money if absent.") Optional<Double> strike,
    @Key(
            doc = "Fixed rate less the rate at the money: 0.005, or 50bp.",
            unit = Key.Unit.BASIS_POINTS)
        Optional<Double> strikeOffset) {
  public SwaptionGrid {
    Require.size(expiries, 1, 50, "expiries");
    Require.size(tenors, 1, 50, "tenors");
    Require.distinct(expiries, "expiries");
    Require.distinct(tenors, "tenors");
    OptionQuote.checkStrike(strike, strikeOffset);
    Require.that(
        quotes.size() == expiries.size(),
        "quotes",
        message("calibration.gridRows", quotes.size(), expiries.size()));
    for (int row = 0; row < quotes.size(); row++) {
      Require.between(expiries.get(row), Swaption.SOONEST, RateOptions.LONGEST, "expiries." + row);
      Require.that(
          quotes.get(row).size() == tenors.size(),
          "quotes." + row,
          message("calibration.gridColumns", quotes.get(row).size(), tenors.size()));
    }
    for (int column = 0; column < tenors.size(); column++) {
      Require.between(tenors.get(column), 1, RateOptions.LONGEST, "tenors." + column);
    }
  }

  Swaption swaption(int row, int column) {
    return new Swaption(
        expiries.get(row),
        tenors.get(column),
        unit.quote(quotes.get(row).get(column), strike, strikeOffset));
  }
}

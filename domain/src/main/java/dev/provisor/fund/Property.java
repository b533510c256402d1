package dev.provisor.fund;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.market.AssetModel;
import dev.provisor.text.Message;

/** Property, as one line. */
public record Property(
    @Key(doc = "Market value today.") double value,
    @Key(doc = "Book value, net of depreciation.") double bookValue,
    @Key(doc = "Model of its price.", orElse = "{\"volatility\": 0.1}", assumed = true)
        AssetModel price,
    @Key(doc = "Correlation with the market factor of equity.", orElse = "0.3", assumed = true)
        double equityCorrelation,
    @Key(
            doc = "Real-world return over the short rate, rent included.",
            orElse = "0.025",
            assumed = true)
        double riskPremium,
    @Key(doc = "Rent over market value, a year.", orElse = "0.035", assumed = true) double rent,
    @Key(doc = "Share of the book value written off each year.", orElse = "0.01")
        double depreciation) {
  public Property {
    Require.between(value, 0, Fund.LARGEST, "value");
    Require.between(bookValue, 0, value == 0 ? 0 : Fund.LARGEST, "bookValue");
    Require.fraction(equityCorrelation, -1, 1, "equityCorrelation");
    Require.rate(riskPremium, "riskPremium");
    Require.fraction(rent, 0, 0.5, "rent");
    Require.fraction(depreciation, 0, 0.5, "depreciation");
  }

  Message describe() {
    return message("fund.property", price.describe(), riskPremium, rent, depreciation);
  }
}

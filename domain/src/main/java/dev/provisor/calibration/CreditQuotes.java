package dev.provisor.calibration;

import dev.provisor.credit.Lmn;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.Maturities;
import java.util.List;
import java.util.Optional;

/** The CDS and bonds of one issuer, to which Longstaff, Mithal and Neis's model is fitted. */
public record CreditQuotes(
    @Key(doc = "Today's risk-free curve: its rates, or a file such as EIOPA's workbook.")
        @FromFile(FromFile.Layout.CURVE)
        Curve curve,
    @Key(doc = "Share of the nominal that is lost at default.", orElse = "0.6", assumed = true)
        double lossGivenDefault,
    @Key(doc = "CDS quotes, or a file of them.") @FromFile(FromFile.Layout.ROWS) List<Cds> cds,
    @Key(doc = "Bond quotes, or a file of them.", orElse = "[]") @FromFile(FromFile.Layout.ROWS)
        List<Bond> bonds,
    @Key(doc = "Volatility of the intensity to keep; CDS say little about it. Fitted if absent.")
        Optional<Double> volatility) {

  public record Cds(
      @Key(doc = "Term, in years.") double maturity,
      @Key(doc = "Premium a year: 0.008 for 80 basis points.") double spread) {
    public Cds {
      Require.between(maturity, 0.01, Lmn.LONGEST, "maturity");
      Require.fraction(spread, 1e-6, 0.5, "spread");
    }
  }

  public record Bond(
      @Key(doc = "Term, in years.") double maturity,
      @Key(doc = "Coupon a year, taken as paid continuously.") double coupon,
      @Key(doc = "Clean price, for a nominal of 1.") double price) {
    public Bond {
      Require.between(maturity, 0.01, Lmn.LONGEST, "maturity");
      Require.fraction(coupon, 0, 0.5, "coupon");
      Require.fraction(price, 0.01, 3, "price");
    }
  }

  public CreditQuotes {
    Require.fraction(lossGivenDefault, 0.01, 1, "lossGivenDefault");
    Require.size(cds, volatility.isPresent() ? 3 : 4, 50, "cds");
    cds = Maturities.sorted(cds, Cds::maturity, "cds");
    Require.size(bonds, 0, 200, "bonds");
    volatility.ifPresent(value -> Require.fraction(value, 0, 1, "volatility"));
  }
}

package dev.provisor.calibration;

import dev.provisor.credit.Lmn;
import dev.provisor.credit.LmnPricer;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.Cir;
import dev.provisor.rates.Curve;
import dev.provisor.rates.Maturities;
import dev.provisor.scenarios.Economy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * CDS and bonds of one issuer: the CDS set the intensity of default, then the bonds the liquidity.
 */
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

  private static final Lmn.Liquidity LIQUID = new Lmn.Liquidity(0, 0);

  public CreditQuotes {
    Require.fraction(lossGivenDefault, 0.01, 1, "lossGivenDefault");
    Require.size(cds, volatility.isPresent() ? 3 : 4, 50, "cds");
    cds = Maturities.sorted(cds, Cds::maturity, "cds");
    Require.size(bonds, 0, 200, "bonds");
    volatility.ifPresent(value -> Require.fraction(value, 0, 1, "volatility"));
  }

  /** Adds the estimates and the repriced quotes, and gives the lines of the block. */
  List<String> show(CalibrationReport report) {
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator discount = time -> known.computeIfAbsent(time, curve.fitted()::discount);
    Fit hazard = fitIntensity(discount);
    Cir intensity = intensity(hazard.values());
    report.add(Economy.CREDIT, hazard);
    for (Cds quote : cds) {
      report.quote(
          "cds",
          Names.of(quote.maturity()) + "y",
          quote.spread(),
          spread(quote, intensity, discount));
    }
    InlineBlock block = new InlineBlock().figures(hazard);
    volatility.ifPresent(kept -> block.number("volatility", kept));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "credit:",
                "  model: lmn",
                "  lossGivenDefault: " + Names.of(lossGivenDefault),
                "  intensity: " + block));
    if (!bonds.isEmpty()) {
      Fit fit = fitLiquidity(intensity, discount);
      report.add("liquidity", fit);
      for (Bond bond : bonds) {
        String terms = Names.of(bond.maturity()) + "y paying " + Names.percent(bond.coupon());
        report.quote(
            "bond", terms, bond.price(), price(bond, intensity, liquidity(fit.values()), discount));
      }
      lines.add("  liquidity: " + new InlineBlock().figures(fit));
    }
    report
        .findings()
        .assume(
            "The default intensity is fitted to CDS spreads, for a loss given default of "
                + Names.percent(lossGivenDefault)
                + (bonds.isEmpty()
                    ? "."
                    : "; the liquidity spread is then fitted to bond prices, and its errors take the intensity as known."));
    return lines;
  }

  private Fit fitIntensity(DoubleUnaryOperator discount) {
    Comparator<Cds> byTerm = Comparator.comparingDouble(Cds::maturity);
    List<BoundedParameter> parameters =
        new ArrayList<>(
            List.of(
                new BoundedParameter(
                    "initial", Collections.min(cds, byTerm).spread() / lossGivenDefault, 0, 1),
                new BoundedParameter(
                    "mean", Collections.max(cds, byTerm).spread() / lossGivenDefault, 0, 1),
                new BoundedParameter("speed", 0.3, 1e-3, 10)));
    if (volatility.isEmpty()) {
      parameters.add(new BoundedParameter("volatility", 0.1, 0, 1));
    }
    return Fit.leastSquares(
        parameters,
        values ->
            cds.stream()
                .mapToDouble(quote -> spread(quote, intensity(values), discount) - quote.spread())
                .toArray());
  }

  /** A single bond gives the spread, and no volatility. */
  private Fit fitLiquidity(Cir intensity, DoubleUnaryOperator discount) {
    List<BoundedParameter> parameters =
        List.of(
            new BoundedParameter("initial", 0, -0.5, 0.5),
            new BoundedParameter("volatility", 0.005, 0, 0.05));
    return Fit.leastSquares(
        parameters.subList(0, Math.min(2, bonds.size())),
        values ->
            bonds.stream()
                .mapToDouble(
                    bond -> price(bond, intensity, liquidity(values), discount) - bond.price())
                .toArray());
  }

  private Cir intensity(double[] values) {
    return new Cir(values[0], values[1], values[2], volatility.orElseGet(() -> values[3]));
  }

  private static Lmn.Liquidity liquidity(double[] values) {
    return new Lmn.Liquidity(values[0], values.length > 1 ? values[1] : 0);
  }

  private double spread(Cds quote, Cir intensity, DoubleUnaryOperator discount) {
    return new LmnPricer(new Lmn(intensity, LIQUID, lossGivenDefault, quote.maturity(), 0))
        .cdsSpread(intensity.initial(), discount);
  }

  private double price(
      Bond bond, Cir intensity, Lmn.Liquidity liquidity, DoubleUnaryOperator discount) {
    return new LmnPricer(
            new Lmn(intensity, liquidity, lossGivenDefault, bond.maturity(), bond.coupon()))
        .bond(intensity.initial(), liquidity.initial(), discount);
  }
}

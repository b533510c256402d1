package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.calibration.CreditQuotes.Bond;
import dev.provisor.calibration.CreditQuotes.Cds;
import dev.provisor.credit.Lmn;
import dev.provisor.credit.LmnPricer;
import dev.provisor.keys.Names;
import dev.provisor.rates.Cir;
import dev.provisor.rates.TermStructure;
import dev.provisor.scenarios.Economy;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A credit model in two stages: the CDS set the intensity of default, then the bonds the liquidity.
 */
final class CreditFit {
  private static final Lmn.Liquidity LIQUID = new Lmn.Liquidity(0, 0);
  private static final double SAME_RATE = 1e-6;

  private final CreditQuotes quotes;
  private final double loss;
  private final Map<Double, Double> discounts = new HashMap<>();
  private final Fit intensityFit;
  private final Cir intensity;
  private final Optional<Fit> liquidityFit;

  CreditFit(CreditQuotes quotes) {
    this.quotes = quotes;
    loss = quotes.lossGivenDefault();
    intensityFit = fitIntensity();
    intensity = intensity(intensityFit.values());
    liquidityFit = quotes.bonds().isEmpty() ? Optional.empty() : Optional.of(fitLiquidity());
  }

  void show(CalibrationReport report) {
    report.add(Economy.CREDIT, intensityFit);
    for (Cds cds : quotes.cds()) {
      report.quote(
          "cds",
          message("calibration.cdsTerms", cds.maturity()),
          cds.spread(),
          spread(cds, intensity));
    }
    if (liquidityFit.isPresent()) {
      report.add("liquidity", liquidityFit.get());
      for (Bond bond : quotes.bonds()) {
        Message terms = message("calibration.bondTerms", bond.maturity(), bond.coupon());
        report.quote("bond", terms, bond.price(), price(bond, liquidityFit.get().values()));
      }
    }
    report.findings().assume(message("calibration.creditFit", loss, liquidityFit.isEmpty()));
  }

  /** Scenarios price credit on their own rates, which must then start from the fit's curve. */
  void warnIfOffCurve(TermStructure rates, CalibrationReport report) {
    TermStructure own = quotes.curve().fitted();
    double gap =
        DoubleStream.concat(
                quotes.cds().stream().mapToDouble(Cds::maturity),
                quotes.bonds().stream().mapToDouble(Bond::maturity))
            .map(term -> Math.abs(rates.annualRate(term) - own.annualRate(term)))
            .max()
            .orElseThrow();
    if (gap > SAME_RATE) {
      report.findings().warn(message("calibration.creditOffCurve", gap));
    }
  }

  /** The lines of the key credit. */
  List<String> block() {
    InlineBlock block = new InlineBlock().figures(intensityFit);
    quotes.volatility().ifPresent(kept -> block.number("volatility", kept));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "credit:",
                "  model: lmn",
                "  lossGivenDefault: " + Names.of(loss),
                "  intensity: " + block));
    liquidityFit.ifPresent(fit -> lines.add("  liquidity: " + new InlineBlock().figures(fit)));
    return lines;
  }

  private Fit fitIntensity() {
    List<Cds> byTerm = quotes.cds();
    List<BoundedParameter> parameters =
        new ArrayList<>(
            List.of(
                new BoundedParameter("initial", byTerm.get(0).spread() / loss, 0, 1),
                new BoundedParameter("mean", byTerm.get(byTerm.size() - 1).spread() / loss, 0, 1),
                new BoundedParameter("speed", 0.3, 1e-3, 10)));
    if (quotes.volatility().isEmpty()) {
      parameters.add(new BoundedParameter("volatility", 0.1, 0, 1));
    }
    return Fit.leastSquares(
        parameters,
        values ->
            byTerm.stream()
                .mapToDouble(cds -> spread(cds, intensity(values)) - cds.spread())
                .toArray());
  }

  /** A single bond gives the spread, and no volatility. */
  private Fit fitLiquidity() {
    List<Bond> bonds = quotes.bonds();
    List<BoundedParameter> parameters =
        List.of(
            new BoundedParameter("initial", 0, -0.5, 0.5),
            new BoundedParameter("volatility", 0.005, 0, 0.05));
    return Fit.leastSquares(
        parameters.subList(0, Math.min(2, bonds.size())),
        values -> bonds.stream().mapToDouble(bond -> price(bond, values) - bond.price()).toArray());
  }

  private Cir intensity(double[] values) {
    return new Cir(values[0], values[1], values[2], quotes.volatility().orElseGet(() -> values[3]));
  }

  private double spread(Cds cds, Cir tried) {
    return new LmnPricer(new Lmn(tried, LIQUID, loss, cds.maturity(), 0))
        .cdsSpread(tried.initial(), this::discount);
  }

  /** At the fitted intensity, and at these values of the liquidity's parameters. */
  private double price(Bond bond, double[] values) {
    Lmn.Liquidity liquidity = new Lmn.Liquidity(values[0], values.length > 1 ? values[1] : 0);
    return new LmnPricer(new Lmn(intensity, liquidity, loss, bond.maturity(), bond.coupon()))
        .bond(intensity.initial(), liquidity.initial(), this::discount);
  }

  private double discount(double time) {
    return discounts.computeIfAbsent(time, date -> quotes.curve().fitted().discount(date));
  }
}

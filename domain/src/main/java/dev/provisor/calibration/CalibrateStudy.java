package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.copula.Family;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.scenarios.Economy;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fits the models of the scenario generator to histories and to market prices. */
public record CalibrateStudy(
    @Key(doc = "Past prices or rates, each with the model to fit.", orElse = "[]")
        List<History> histories,
    @Key(doc = "Family of the copula between the histories.", orElse = "\"gaussian\"")
        Family copula,
    @Key(doc = "Caps and swaptions, for Hull and White's model.") Optional<RateOptions> hullWhite,
    @Key(doc = "CDS and bonds, for the Longstaff-Mithal-Neis model.") Optional<CreditQuotes> credit,
    @Key(doc = "Confidence of every interval.", orElse = "0.95") double confidence,
    @Key(doc = "Caps and swaptions, for G2++.") Optional<RateOptions> g2)
    implements Study {
  public CalibrateStudy {
    Require.that(
        !histories.isEmpty() || hullWhite.isPresent() || g2.isPresent() || credit.isPresent(),
        "histories",
        message("calibration.nothingToFit"));
    Require.size(histories, 0, Economy.MOST_ASSETS, "histories");
    Require.distinct(histories.stream().map(History::name).toList(), "histories");
    Require.confidence(confidence, "confidence");
    Require.that(hullWhite.isEmpty() || g2.isEmpty(), "g2", message("calibration.twoRateModels"));
    g2.ifPresent(quotes -> quotes.requireVolatilities(G2Fit.PARAMETERS, "g2"));
  }

  /** With no model of rates but Hull and White's. */
  public CalibrateStudy(
      List<History> histories,
      Family copula,
      Optional<RateOptions> hullWhite,
      Optional<CreditQuotes> credit,
      double confidence) {
    this(histories, copula, hullWhite, credit, confidence, Optional.empty());
  }

  @Override
  public Findings run(Engine engine) {
    CalibrationReport report = new CalibrationReport(confidence);
    List<HistoryFit> fits = histories.stream().map(HistoryFit::of).toList();
    Optional<RateFit> rates = hullWhite.map(HullWhiteFit::of).or(() -> g2.map(G2Fit::of));
    List<String> lines = new ArrayList<>();
    List<String> assets = new ArrayList<>();
    for (HistoryFit fit : fits) {
      String name = fit.history().name();
      if ((name.equals(Economy.RATES) && rates.isPresent())
          || (name.equals(Economy.CREDIT) && credit.isPresent())) {
        report.findings().assume(message("calibration.historyForDependence", name));
      } else if (fit.history().model().isPrice()) {
        fit.show(report);
        assets.add("  - " + fit.block());
      } else {
        fit.show(report);
        lines.add(name + ": " + fit.block());
        if (fit.needsShortSteps()) {
          lines.add("stepsPerYear: 12");
        }
      }
    }
    if (rates.isPresent()) {
      rates.get().show(report);
      lines.addAll(rates.get().block());
    }
    if (credit.isPresent()) {
      CreditFit fit = new CreditFit(credit.get());
      fit.show(report);
      lines.addAll(fit.block());
    }
    if (!assets.isEmpty()) {
      if (rates.isEmpty() && credit.isEmpty()) {
        lines.add(0, "measure: real-world");
      }
      lines.add("assets:");
      lines.addAll(assets);
    }
    if (fits.size() > 1) {
      lines.addAll(new DependenceFit(copula, fits).show(report));
    }
    return report.build(lines);
  }
}

package dev.provisor.modelpoint;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.Repair;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Stands one or a few lines in for a portfolio, and measures what that loses. */
public record ModelPointStudy(
    @Embedded PddStudy pdd,
    @Key(
            doc = "The ways to build model points that are compared.",
            orElse = "[\"formula\", \"calibrated\", \"clustered\"]")
        List<Approach> approaches,
    @Key(doc = "Settings of the calibrated point.", orElse = "{}") Calibration calibration,
    @Key(doc = "Settings of the clustered points.", orElse = "{}") Clustering clustering)
    implements Study {

  /** A way to build model points. */
  public enum Approach {
    /** One point, with the volatility of the portfolio's value. */
    FORMULA,
    /** One point, fitted to the portfolio's PDD and probability. */
    CALIBRATED,
    /** One point for each group of similar lines. */
    CLUSTERED
  }

  /** Some model points, and what else there is to say of them once they are valued. */
  private record Built(Portfolio points, Consumer<Valuation> report) {}

  public ModelPointStudy {
    pdd.model().requireLognormal();
    Require.choices(approaches, Approach.values().length, "approaches");
    approaches = approaches.stream().sorted().toList();
    Require.that(
        !Pooling.atRisk(pdd.model().portfolio()).isEmpty(),
        "portfolio.lines",
        message("modelpoint.nothingAtRisk"));
    List<Integer> horizons = pdd.model().horizons();
    for (int horizon : calibration.horizons().orElse(horizons)) {
      Require.that(
          horizons.contains(horizon),
          "calibration.horizons",
          message("modelpoint.unknownHorizon", horizon, horizons));
    }
  }

  @Override
  public Findings run(Engine engine) {
    Findings.Builder findings =
        Findings.titled(message("modelpoint.title", pdd.model().rule().preset()));
    Valuation reference =
        value(
            "line-by-line",
            Repair.of(pdd.model()).announced(findings).portfolio(),
            engine,
            findings);
    reference.findings().assumptionMessages().forEach(findings::assume);
    reference.findings().warningMessages().forEach(findings::warn);
    List<Valuation> valuations = new ArrayList<>();
    List<Runnable> reports = new ArrayList<>();
    for (Approach approach : approaches) {
      String name = Names.of(approach);
      Built built =
          findings.timed(
              message("modelpoint.building", approach),
              () -> build(approach, reference, engine, findings));
      Valuation valuation = value(name, built.points, engine, findings);
      valuations.add(valuation);
      reports.add(() -> built.report.accept(valuation));
    }
    new Comparison(reference, valuations).add(findings);
    reports.forEach(Runnable::run);
    return findings.snippet(PortfolioSnippet.of(valuations.get(valuations.size() - 1))).build();
  }

  private Built build(
      Approach approach, Valuation reference, Engine engine, Findings.Builder findings) {
    ApproachNotes notes = new ApproachNotes(findings, reference);
    return switch (approach) {
      case FORMULA ->
          new Built(
              Pooling.ofAll(reference.study().model()).points(Pooling.Volatility.BASKET),
              point -> notes.formula());
      case CALIBRATED -> {
        PointFit fit = new PointFit(calibration, reference);
        yield new Built(
            fit.solve(engine), point -> notes.calibrated(calibration, fit.targets(), point));
      }
      case CLUSTERED -> {
        Clustering.Search search = clustering.search(reference, engine);
        yield new Built(
            search.best().points(Pooling.Volatility.MEAN),
            points -> notes.clustered(clustering, search));
      }
    };
  }

  private Valuation value(
      String name, Portfolio portfolio, Engine engine, Findings.Builder findings) {
    PddStudy study = new PddStudy(pdd.model().with(portfolio), pdd.stop(), pdd.risk());
    return findings.timed(verbatim(name), () -> Valuation.run(name, study, engine));
  }
}

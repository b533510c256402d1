package dev.provisor.modelpoint;

import static dev.provisor.impairment.PddColumns.HORIZON;
import static dev.provisor.impairment.PddColumns.LINE;

import dev.provisor.impairment.Figures.OfLine;
import dev.provisor.keys.Names;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What each approach has to say of itself: its assumptions, its own tables and its warnings. */
record ApproachNotes(Findings.Builder findings, Valuation reference) {
  /** A fit that misses a figure by more than this share of it deserves a warning. */
  private static final double POOR_FIT = 0.01;

  /** So does this much at a horizon that was left out of the fit. */
  private static final double FAR = 0.1;

  void formula() {
    findings.assume(
        "The formula point has the portfolio's cost and value, and the volatility of that value."
            + " Gains on some lines then offset losses on others, which the accounts do not allow.");
  }

  void calibrated(Calibration calibration, List<PointFit.Target> targets, Valuation point) {
    Table.Builder table =
        Table.of(
            "residuals",
            "What the calibrated point misses",
            HORIZON,
            Column.plain("figure", "Figure"),
            Column.plain("target", "Line by line"),
            Column.plain("fitted", "Calibrated"),
            Column.percent("residual", "Residual"));
    double worst = 0;
    for (PointFit.Target target : targets) {
      Estimate wanted = figure(reference, target);
      Estimate found = figure(point, target);
      Estimate residual = Comparison.error(found, wanted).orElseThrow();
      table.row(target.horizon(), target.figure(), wanted, found, residual);
      worst = Math.max(worst, Math.abs(residual.value()) - residual.halfWidth());
    }
    findings
        .table(table.build())
        .assume(
            "The calibrated point is a least-squares fit of relative errors, in its "
                + calibration.fit().stream().map(Names::of).collect(Collectors.joining(", "))
                + ". Its parameters are a means to those figures, and describe no holding.");
    if (worst > POOR_FIT) {
      findings.warn(
          "One calibrated point cannot match every figure asked of it: see table residuals.");
    } else if (reference.study().model().horizons().stream()
        .anyMatch(horizon -> strays(point, horizon))) {
      findings.warn(
          "The calibrated point is far from the PDD at horizons that it was not fitted to. To follow the PDD at all of them, list them in calibration.horizons and set calibration.probabilityWeight to 0.");
    }
  }

  void clustered(Clustering clustering, Clustering.Search search) {
    Table.Builder errors =
        Table.of(
            "clusters",
            "Error as the clusters grow",
            Column.plain("points", "Points"),
            Column.percent("error", "Largest error of the PDD"));
    for (int i = 0; i < search.errors().size(); i++) {
      errors.row(i + 1, search.errors().get(i));
    }
    findings
        .table(errors.build())
        .chart(Chart.curves("Error as the clusters grow", "clusters", "points", "error"))
        .detail(members(search.best()))
        .assume(
            "Clustered points group lines of like price over cost and volatility. They are the fewest found that keep the PDD within "
                + Names.percent(clustering.error())
                + "; the probability and the VaR are not held to it.");
    if (Collections.min(search.errors()) > clustering.error()) {
      findings.warn(
          "No grouping tried, up to k = "
              + search.errors().size()
              + ", keeps the PDD within "
              + Names.percent(clustering.error())
              + ", so the closest is shown. Raise clustering.maxPoints or clustering.error, or lower stop.relativeError.");
    }
  }

  private boolean strays(Valuation point, int horizon) {
    return Comparison.error(point.pdd(horizon), reference.pdd(horizon))
        .filter(error -> Math.abs(error.value()) - error.halfWidth() > FAR)
        .isPresent();
  }

  private static Table members(Pooling pooling) {
    Table.Builder table =
        Table.of("members", "Lines of each clustered point", Comparison.POINT, LINE);
    for (int point = 0; point < pooling.groups().size(); point++) {
      for (int line : pooling.groups().get(point)) {
        table.row(Pooling.name(point), pooling.model().portfolio().name(line));
      }
    }
    return table.build();
  }

  private static Estimate figure(Valuation valuation, PointFit.Target target) {
    return target.figure() == OfLine.PDD
        ? valuation.pdd(target.horizon())
        : valuation.probability(target.horizon()).orElseThrow();
  }
}

package dev.provisor.modelpoint;

import static dev.provisor.impairment.PddColumns.HORIZON;
import static dev.provisor.impairment.PddColumns.LINE;
import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Figures.OfLine;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.Collections;
import java.util.List;

/** What each approach has to say of itself: its assumptions, its own tables and its warnings. */
record ApproachNotes(Findings.Builder findings, Valuation reference) {
  /** A fit that misses a figure by more than this share of it deserves a warning. */
  private static final double POOR_FIT = 0.01;

  /** So does this much at a horizon that was left out of the fit. */
  private static final double FAR = 0.1;

  void formula() {
    findings.assume(message("modelpoint.formulaPoint"));
  }

  void calibrated(Calibration calibration, List<PointFit.Target> targets, Valuation point) {
    Table.Builder table =
        Table.of(
            "residuals",
            message("modelpoint.residuals"),
            HORIZON,
            Column.plain("figure", message("modelpoint.figure")),
            Column.plain("target", message("modelpoint.lineLine")),
            Column.plain("fitted", message("modelpoint.calibrated")),
            Column.percent("residual", message("modelpoint.residual")));
    double worst = 0;
    for (PointFit.Target target : targets) {
      Estimate wanted = figure(reference, target);
      Estimate found = figure(point, target);
      Estimate residual = Comparison.error(found, wanted).orElseThrow();
      table.row(target.horizon(), target.figure(), wanted, found, residual);
      worst = Math.max(worst, Math.abs(residual.value()) - residual.halfWidth());
    }
    findings.table(table.build()).assume(message("modelpoint.calibratedPoint", calibration.fit()));
    if (worst > POOR_FIT) {
      findings.warn(message("modelpoint.residualsRemain"));
    } else if (reference.study().model().horizons().stream()
        .anyMatch(horizon -> strays(point, horizon))) {
      findings.warn(message("modelpoint.otherHorizons"));
    }
  }

  void clustered(Clustering clustering, Clustering.Search search) {
    Table.Builder errors =
        Table.of(
            "clusters",
            message("modelpoint.errorByClusters"),
            Column.plain("points", message("modelpoint.points")),
            Column.percent("error", message("modelpoint.largestErrorPdd")));
    for (int i = 0; i < search.errors().size(); i++) {
      errors.row(i + 1, search.errors().get(i));
    }
    findings
        .table(errors.build())
        .chart(Chart.curves(message("modelpoint.errorByClusters"), "clusters", "points", "error"))
        .detail(members(search.best()))
        .assume(message("modelpoint.clusteredPoints", clustering.error()));
    if (Collections.min(search.errors()) > clustering.error()) {
      findings.warn(message("modelpoint.noGrouping", search.errors().size(), clustering.error()));
    }
  }

  private boolean strays(Valuation point, int horizon) {
    return Comparison.error(point.pdd(horizon), reference.pdd(horizon))
        .filter(error -> Math.abs(error.value()) - error.halfWidth() > FAR)
        .isPresent();
  }

  private static Table members(Pooling pooling) {
    Table.Builder table =
        Table.of("members", message("modelpoint.members"), Comparison.POINT, LINE);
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

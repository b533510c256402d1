package dev.provisor.curve;

import dev.provisor.keys.Names;
import dev.provisor.rates.NelsonSiegelCurve;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.List;

/** The Nelson-Siegel curve nearest to another, and what it misses. */
final class CurveFit {
  private CurveFit() {}

  static void show(TermStructure today, double[] points, Findings.Builder findings) {
    NelsonSiegelCurve fit = NelsonSiegelCurve.fit(today, points);
    Table.Builder rows =
        Table.of(
            "fit",
            "Nelson-Siegel fit by maturity",
            Column.plain("maturity", "Maturity"),
            Column.percent("rate", "Zero rate"),
            Column.percent("fitted", "Nelson-Siegel"));
    double squares = 0;
    double worst = 0;
    for (double maturity : points) {
      double error = fit.annualRate(maturity) - today.annualRate(maturity);
      squares += error * error;
      worst = Math.max(worst, Math.abs(error));
      rows.row(maturity, today.annualRate(maturity), fit.annualRate(maturity));
    }
    findings
        .table(
            Table.of(
                    "nelsonSiegel",
                    "Nelson-Siegel fit up to year " + Names.of(points[points.length - 1]),
                    Column.percent("level", "Level"),
                    Column.percent("slope", "Slope"),
                    Column.percent("curvature", "Curvature"),
                    Column.plain("scale", "Scale (years)"),
                    Column.percent("rmsError", "RMS error"),
                    Column.percent("maxError", "Largest error"))
                .row(
                    fit.level(),
                    fit.slope(),
                    fit.curvature(),
                    fit.scale(),
                    Math.sqrt(squares / points.length),
                    worst)
                .build())
        .detail(rows.build())
        .chart(Chart.curves("Nelson-Siegel fit", "fit", "maturity", List.of("rate", "fitted")));
  }
}

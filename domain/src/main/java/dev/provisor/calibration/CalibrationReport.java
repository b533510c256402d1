package dev.provisor.calibration;

import dev.provisor.keys.Names;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.stats.Student;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.List;

/** Gathers the fitted parameters and the repriced quotes of a study. */
final class CalibrationReport {
  private static final double POOR = 0.1;

  private final double confidence;
  private final Findings.Builder findings = Findings.titled("Calibration");
  private final Table.Builder parameters =
      Table.of(
          "parameters",
          "Fitted parameters",
          Column.plain("risk", "Risk"),
          Column.plain("parameter", "Parameter"),
          Column.plain("estimate", "Estimate"));
  private final Table.Builder quotes =
      Table.of(
          "quotes",
          "Market and model",
          Column.plain("instrument", "Instrument"),
          Column.plain("terms", "Terms"),
          Column.plain("market", "Market"),
          Column.plain("model", "Model"),
          Column.percent("error", "Error"));

  private int missed;

  CalibrationReport(double confidence) {
    this.confidence = confidence;
  }

  Findings.Builder findings() {
    return findings;
  }

  void add(String risk, Fit fit) {
    for (Fit.Figure figure : fit.figures()) {
      String name = figure.name() + " of " + risk;
      if (figure.stdError().isPresent()) {
        double width = Gaussian.width(confidence);
        if (fit.freedom().isPresent()) {
          width = Student.width(confidence, fit.freedom().getAsInt());
        }
        parameters.row(
            risk,
            figure.name(),
            Estimate.around(figure.value(), figure.stdError().getAsDouble(), width));
        continue;
      }
      parameters.row(risk, figure.name(), figure.value());
      findings.warn(
          figure.pinned()
              ? "The "
                  + name
                  + " stopped at a bound of the search, "
                  + InlineBlock.rounded(figure.value())
                  + ": the data do not settle it within the model."
              : "The "
                  + name
                  + " has no standard error: the data are too few, or other values fit them as well.");
    }
  }

  void quote(String instrument, String terms, double market, double model) {
    quotes.row(instrument, terms, market, model, model / market - 1);
    missed += Math.abs(model / market - 1) > POOR ? 1 : 0;
  }

  Findings build(List<String> snippet) {
    findings.table(parameters.build());
    Table repriced = quotes.build();
    if (!repriced.rows().isEmpty()) {
      findings.table(repriced);
      findings.chart(
          new Chart.Scatter(
              "Model against market", "quotes", "market", "model", List.of("instrument")));
    }
    if (missed > 0) {
      findings.warn(
          "The model misses "
              + missed
              + " of the quotes by more than "
              + Names.percent(POOR)
              + ": see table quotes.");
    }
    return findings.snippet(String.join("\n", snippet) + "\n").build();
  }
}

package dev.provisor.comparison;

import static dev.provisor.text.Message.message;

import dev.provisor.closing.ClosingStudy;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One end of a comparison: a study, and the figures that it gave. */
public record Side(
    @Key(doc = "A study of kind closing or pdd.") Study study,
    @Key(
            doc =
                "What it gave at its first closing, or at each of its horizons. If absent, it is run.")
        Optional<List<Reported>> results) {

  /** The figures of one closing or horizon. */
  public record Reported(
      @Key(doc = "The figure of the whole portfolio.") Figure total,
      @Key(doc = "That of each line, in the order of table lines.") List<Figure> lines) {}

  /** A cell of a result. */
  public record Figure(
      @Key(doc = "The amount.") double value,
      @Key(doc = "Its standard error.", orElse = "0") double stdError,
      @Key(doc = "Lower end of its confidence interval.") Optional<Double> low,
      @Key(doc = "Upper end of that interval.") Optional<Double> high) {

    public Figure {
      Require.notNegative(stdError, "stdError");
    }

    static Figure of(Estimate estimate) {
      return new Figure(
          estimate.value(),
          estimate.stdError(),
          Optional.of(estimate.low()),
          Optional.of(estimate.high()));
    }

    Estimate estimate(double confidence) {
      Estimate usual = Estimate.around(value, stdError, Gaussian.width(confidence));
      return new Estimate(value, stdError, low.orElse(usual.low()), high.orElse(usual.high()));
    }
  }

  /**
   * Where the result of a kind holds the figures that are compared. Table {@code lines} has the
   * same column, and a row for each line under each row of the totals.
   *
   * @param most the rows of the totals that can be compared
   */
  public record Layout(String totals, String column, int most) {
    public static final Layout CLOSING = new Layout("movements", "closing", 1);
    public static final Layout PDD = new Layout("horizons", "pdd", Integer.MAX_VALUE);
  }

  public Side {
    Require.that(
        study instanceof ClosingStudy || study instanceof PddStudy,
        "study.kind",
        message("comparison.wrongKind", Names.of(study.getClass())));
    PddModel model = model(study);
    Require.that(
        model.economy().stream().allMatch(source -> source.size().isEmpty()),
        "study.economy",
        message("comparison.scenarioFile"));
    int rows = Math.min(layout(study).most, model.horizons().size());
    int lines = model.portfolio().bookedLines().size();
    Require.that(
        results.stream()
            .allMatch(
                given ->
                    given.size() == rows
                        && given.stream().allMatch(row -> row.lines.size() == lines)),
        "results",
        message("comparison.resultsDoNotFit", rows, lines));
  }

  boolean isClosing() {
    return study instanceof ClosingStudy;
  }

  /** The model as it was given, before its lots are pooled. */
  PddModel model() {
    return model(study);
  }

  double confidence() {
    return (study instanceof ClosingStudy closing ? closing.stop() : ((PddStudy) study).stop())
        .confidence();
  }

  /** The figures at a horizon, which a closing study has no use for. */
  Reported at(int horizon, Engine engine, Findings.Builder findings) {
    int row = isClosing() ? 0 : model().horizons().indexOf(horizon);
    if (results.isPresent()) {
      return results.get().get(row);
    }
    Findings found = study.run(engine);
    found.warningMessages().forEach(findings::warn);
    Layout layout = layout(study);
    Table lines = found.table("lines");
    int count = model().portfolio().bookedLines().size();
    return new Reported(
        Figure.of(found.table(layout.totals).estimate(row, layout.column)),
        IntStream.range(row * count, (row + 1) * count)
            .mapToObj(line -> Figure.of(lines.estimate(line, layout.column)))
            .toList());
  }

  private static Layout layout(Study study) {
    return study instanceof ClosingStudy ? Layout.CLOSING : Layout.PDD;
  }

  private static PddModel model(Study study) {
    return study instanceof ClosingStudy closing ? closing.model() : ((PddStudy) study).model();
  }
}

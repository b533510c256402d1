package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Assuming;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Equity lines, and how they move together. */
public record Portfolio(
    @Key(doc = "The lines, or the file that lists them.") @FromFile(FromFile.Layout.LINES)
        List<Line> lines,
    @Key(
            doc = "Correlation between lines: one number, a matrix or a file.",
            orElse = "0.5",
            assumed = true)
        @FromFile(FromFile.Layout.MATRIX)
        Correlation correlation,
    @Key(
            doc = "Correlation with the short rate: one number, or one a line.",
            orElse = "0",
            assumed = true)
        RateCorrelation rateCorrelation,
    @Key(doc = "Replace impossible correlations by the nearest possible ones.", orElse = "false")
        boolean repairCorrelation,
    @Key(doc = "Real-world return above the short rate. 0 is risk-neutral.", orElse = "0")
        double riskPremium)
    implements Assuming {
  public static final int MOST_LINES = 20_000;

  public Portfolio {
    Require.size(lines, 1, MOST_LINES, "lines");
    Require.rate(riskPremium, "riskPremium");
    if (rateCorrelation instanceof RateCorrelation.ByLine given) {
      int count = given.values().size();
      Require.that(
          count == lines.size(),
          "rateCorrelation",
          message("impairment.wrongRateCorrelations", count, lines.size()));
    }
    new LineCorrelations(lines, correlation, rateCorrelation).check(repairCorrelation);
  }

  /** Risk-neutral lines, with one correlation between them and one with the rate. */
  public static Portfolio of(List<Line> lines, double correlation, double rateCorrelation) {
    return new Portfolio(
        lines,
        new Correlation.Uniform(correlation),
        new RateCorrelation.Same(rateCorrelation),
        false,
        0);
  }

  @Override
  public boolean dependsOn(String key) {
    return lognormalLines() > (key.equals("correlation") ? 1 : 0);
  }

  /** How many lines follow no asset. The correlations apply to those alone. */
  long lognormalLines() {
    return lines.stream().filter(line -> line.asset().isEmpty()).count();
  }

  /** The sum over the lines of the quantity times an amount per unit. */
  double total(ToDoubleFunction<Line> perUnit) {
    return lines.stream().mapToDouble(line -> line.quantity() * perUnit.applyAsDouble(line)).sum();
  }

  public Message name(int line) {
    return lines
        .get(line)
        .name()
        .map(Message::verbatim)
        .orElse(message("impairment.lineName", line + 1));
  }

  public LineCorrelations dependence() {
    return new LineCorrelations(lines, correlation, rateCorrelation);
  }

  /** This portfolio if its correlations are possible, otherwise one with the nearest that are. */
  public Portfolio repaired() {
    LineCorrelations dependence = dependence();
    if (!repairCorrelation || dependence.loadings().isPresent()) {
      return this;
    }
    double[][] nearest = dependence.withRate().nearest().entries();
    List<double[]> rows =
        IntStream.range(0, lines.size()).mapToObj(i -> nearest[dependence.security(i)]).toList();
    Function<double[], List<Double>> byLine =
        row -> IntStream.range(0, lines.size()).mapToObj(j -> row[dependence.security(j)]).toList();
    return new Portfolio(
        lines,
        new Correlation.Matrix(rows.stream().map(byLine).toList()),
        new RateCorrelation.ByLine(byLine.apply(nearest[nearest.length - 1])),
        false,
        riskPremium);
  }
}

package dev.provisor.impairment;

import dev.provisor.keys.Names;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A model in words, for the reader of a report. */
public record PddAssumptions(PddModel model, Stop stop) {

  /** Also warns where the method's own bias may exceed the interval. */
  public void state(Findings.Builder findings) {
    findings
        .assume(model.rule().describe())
        .assume(portfolio())
        .assume(measure())
        .assume(model.rates().describe())
        .assume(discounting());
    Estimator.of(model).describe(findings, stop);
  }

  private String portfolio() {
    Portfolio portfolio = model.portfolio();
    int count = portfolio.lines().size();
    String between =
        portfolio.correlation() instanceof Correlation.Uniform uniform
            ? " Their correlation is " + Names.of(uniform.value()) + "."
            : " A matrix gives their correlations.";
    return String.format(
        "%s at a cost of %s, worth %s today, with an opening provision of %s.%s Correlation with"
            + " the short rate: %s.",
        count == 1 ? "One line" : count + " lines",
        total(Line::cost),
        total(Line::price),
        total(Line::provision),
        count == 1 ? "" : between,
        portfolio.rateCorrelation() instanceof RateCorrelation.Same same
            ? Names.of(same.value())
            : "line by line");
  }

  private String total(ToDoubleFunction<Line> perUnit) {
    double sum =
        model.portfolio().lines().stream()
            .mapToDouble(line -> line.quantity() * perUnit.applyAsDouble(line))
            .sum();
    return String.format(Locale.ROOT, "%,.2f", sum).replaceFirst("\\.00$", "");
  }

  private String measure() {
    double premium = model.portfolio().riskPremium();
    boolean drifts = model.portfolio().lines().stream().anyMatch(line -> line.drift().isPresent());
    String growth =
        premium == 0
            ? "the short rate" + (drifts ? "" : " (risk-neutral)")
            : "the short rate plus " + Names.percent(premium) + " (real-world)";
    return "Prices are lognormal and return "
        + growth
        + ", dividends included"
        + (drifts ? ", save for the lines that have a real-world drift of their own." : ".");
  }

  private String discounting() {
    String basis =
        switch (model.discounting()) {
          case INITIAL_RATE -> "at today's short rate";
          case CURVE -> "on today's curve";
          case PATH -> "along each path's short rate";
        };
    return "The PDD is the expected sum of yearly charges, net of releases. That of year t is"
        + " discounted over t - 1 years, "
        + basis
        + ".";
  }
}

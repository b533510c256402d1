package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.text.Message;
import java.util.Optional;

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

  private Message portfolio() {
    Portfolio portfolio = model.portfolio();
    Optional<Double> between =
        portfolio.correlation() instanceof Correlation.Uniform uniform
            ? Optional.of(uniform.value())
            : Optional.empty();
    Optional<Double> withRate =
        portfolio.rateCorrelation() instanceof RateCorrelation.Same same
            ? Optional.of(same.value())
            : Optional.empty();
    return message(
        "impairment.portfolio",
        portfolio.lines().size(),
        portfolio.total(Line::cost),
        portfolio.total(Line::price),
        portfolio.total(Line::provision),
        between,
        withRate);
  }

  private Message measure() {
    double premium = model.portfolio().riskPremium();
    boolean drifts = model.portfolio().lines().stream().anyMatch(line -> line.drift().isPresent());

    return message("impairment.measure", premium, drifts);
  }

  private Message discounting() {

    return message("impairment.discounting", model.discounting());
  }
}

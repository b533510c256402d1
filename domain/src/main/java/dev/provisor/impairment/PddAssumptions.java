package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A model in words, for the reader of a report. */
public record PddAssumptions(PddModel model, Stop stop) {

  /** Also warns where the method's own bias may exceed the interval. */
  public void state(Findings.Builder findings) {
    findings.assume(model.rule().describe());
    stateInventory(findings);
    stateMarkets(findings);
    findings.assume(discounting());
    Estimator.of(model).describe(findings, stop);
  }

  /** How lots are treated, which prices of a dated study count, and which of them are not known. */
  public void stateInventory(Findings.Builder findings) {
    Portfolio portfolio = model.portfolio();
    if (portfolio.lots().isPresent() || model.calendar().date().isPresent()) {
      findings.assume(message("impairment.lots", portfolio.lots().orElse(Portfolio.Lots.SEPARATE)));
    }
    List<String> namesakes = AverageCost.namesakes(portfolio.lines());
    if (portfolio.lots().equals(Optional.of(Portfolio.Lots.POOLED)) && !namesakes.isEmpty()) {
      findings.warn(message("impairment.lotsWithoutCode", namesakes));
    }
    if (model.calendar().date().isEmpty()) {
      return;
    }
    LocalDate first = model.calendar().firstClosing();
    findings.assume(
        message(
            "impairment.dated",
            model.calendar().today(),
            first,
            ClosingCalendar.windowOpens(first)));
    List<Line> lines = portfolio.bookedLines();
    long apart = lines.stream().filter(line -> !line.treatment().equals(Treatment.NONE)).count();
    if (apart > 0) {
      findings.assume(message("impairment.treatedApart", apart));
    }
    List<Message> unseen =
        IntStream.range(0, model.isWindowOpen() ? portfolio.lines().size() : 0)
            .filter(line -> needsPastPrices(portfolio.lines().get(line)))
            .mapToObj(portfolio::name)
            .distinct()
            .toList();
    if (!unseen.isEmpty()) {
      findings.warn(message("impairment.noPastPrices", ClosingCalendar.windowOpens(first), unseen));
    }
  }

  /** The models of the prices and of the rates. */
  public void stateMarkets(Findings.Builder findings) {
    if (model.economy().isPresent()) {
      stateEconomy(findings);
    } else {
      findings.assume(portfolio()).assume(measure()).assume(model.rates().describe());
    }
    model.portfolio().history().ifPresent(estimates -> stateEstimates(estimates, findings));
  }

  private void stateEstimates(HistoryEstimates estimates, Findings.Builder findings) {
    long count =
        model.portfolio().lines().stream()
            .filter(line -> line.past().volatilityReturns().isPresent())
            .count();
    if (count > 0) {
      findings.assume(
          message("impairment.pastVolatilities", count, estimates.from(), estimates.to()));
    }
    boolean matrix = model.portfolio().correlation() instanceof Correlation.Matrix;
    estimates
        .shrinkage()
        .filter(weight -> matrix || weight == 1)
        .ifPresent(
            weight ->
                findings.assume(
                    message(
                        "impairment.pastCorrelations", estimates.from(), estimates.to(), weight)));
  }

  /** Whether a high that is not known could keep the line from being impaired. */
  private boolean needsPastPrices(Line line) {
    return line.past().high().isEmpty()
        && line.treatment().judgement().isEmpty()
        && !(model.rule().releases() && line.provision() > 0)
        && line.treatment().trigger(model.rule()).isMet(line.cost(), 0, line.price());
  }

  private void stateEconomy(Findings.Builder findings) {
    Portfolio portfolio = model.portfolio();
    long lognormal = portfolio.lognormalLines();
    long following = portfolio.lines().size() - lognormal;
    findings.assume(
        message(
            "impairment.linesOfEconomy",
            portfolio.lines().size(),
            portfolio.total(Line::cost),
            portfolio.total(Line::price),
            portfolio.total(Line::provision)));
    if (following > 0) {
      findings.assume(message("impairment.followAssets", following));
    }
    if (lognormal > 0) {
      findings.assume(message("impairment.followNoAsset", lognormal));
    }
    if (following == 0 && !model.source().profiles().isEmpty()) {
      findings.warn(message("impairment.assetsUnused"));
    }
    if (model.source().size().isPresent()
        && IntStream.range(0, portfolio.lines().size())
            .anyMatch(
                i ->
                    portfolio.lines().get(i).asset().isEmpty()
                        && portfolio.rateCorrelation().of(i) != 0)) {
      findings.warn(message("impairment.rateCorrelationOnFile"));
    }
    if (portfolio.riskPremium() != 0) {
      findings.assume(message("impairment.premiumOnTop", portfolio.riskPremium()));
    }
    LineModels lines = model.lineModels();
    long twice = portfolio.lines().stream().filter(lines::paysTwice).count();
    if (twice > 0) {
      findings.warn(message("impairment.yieldOnTop", twice));
    }
    model.source().describe(model.yearsDrawn(), findings);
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

    return model.calendar().date().isPresent()
        ? message("impairment.datedDiscounting", model.discounting())
        : message("impairment.discounting", model.discounting());
  }
}

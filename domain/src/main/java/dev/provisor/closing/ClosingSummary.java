package dev.provisor.closing;

import static dev.provisor.text.Message.message;

import dev.provisor.closing.Movements.Figure;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddAssumptions;
import dev.provisor.impairment.PddModel;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Says the answer of a closing study in sentences, and what it rests on.
 *
 * @param model with its lots pooled, if they are
 */
record ClosingSummary(ClosingStudy study, PddModel model) {
  /** A range of outcomes that showed more digits would claim more than it knows. */
  private static final int RANGE_DIGITS = 3;

  void state(Forecast.Expected expected, Outcomes.Found outcomes, Findings.Builder findings) {
    List<LocalDate> closings = model.calendar().closings(model.years());
    double opening = model.portfolio().total(Line::provision);
    for (int closing : IntStream.of(0, closings.size() - 1).distinct().toArray()) {
      Estimate provision = expected.of(Movements.TOTAL, closing, Figure.CLOSING);
      if (model.calendar().isSettled(closings.get(closing))) {
        findings.answer(
            message(
                "closing.booked",
                closings.get(closing),
                provision.value(),
                opening,
                expected.of(Movements.TOTAL, closing, Figure.CHARGE).value(),
                expected.of(Movements.TOTAL, closing, Figure.RELEASE).value(),
                outcomes.pre(closing).value()));
      } else {
        findings.answer(
            message(
                "closing.expected",
                closings.get(closing),
                rounded(provision.value(), RANGE_DIGITS + 1),
                rounded(outcomes.quantile(closing, Outcomes.LOW).value(), RANGE_DIGITS),
                rounded(outcomes.quantile(closing, Outcomes.HIGH).value(), RANGE_DIGITS)));
      }
    }
    PddAssumptions assumptions = new PddAssumptions(model, study.stop());
    findings.assume(model.rule().describe());
    assumptions.stateInventory(findings);
    findings.assume(
        message(
            "closing.aboutPre",
            study.pre().years(),
            study.pre().opening(),
            study.pre().otherLatentGain()));
    if (!study.isSettled()) {
      findings.answer(
          message(
              "closing.basis",
              opening,
              model.economy().isPresent(),
              model.portfolio().riskPremium()));
      assumptions.stateMarkets(findings);
      findings.assume(message("closing.method"));
      warnOfLooseTargets(expected, closings, findings);
    }
  }

  private void warnOfLooseTargets(
      Forecast.Expected expected, List<LocalDate> closings, Findings.Builder findings) {
    Stop stop = study.stop().within(model.source().size());
    double floor = stop.allowance(Forecast.SMALL * model.portfolio().total(Line::cost));
    for (int closing = 0; closing < closings.size() && stop.paths().isEmpty(); closing++) {
      Estimate provision = expected.of(Movements.TOTAL, closing, Figure.CLOSING);
      if (provision.halfWidth() > stop.allowance(provision.value())
          && provision.halfWidth() <= floor) {
        findings.warn(message("closing.looseTarget", closings.get(closing), provision.halfWidth()));
      }
    }
  }

  private static double rounded(double amount, int digits) {
    return new BigDecimal(amount, new MathContext(digits)).doubleValue();
  }
}

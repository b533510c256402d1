package dev.provisor.closing;

import static dev.provisor.text.Message.message;

import dev.provisor.closing.Movements.Figure;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddAssumptions;
import dev.provisor.impairment.PddModel;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Says the answer of a closing study in sentences, and what it rests on.
 *
 * @param model with its lots pooled, if they are
 */
record ClosingSummary(ClosingStudy study, PddModel model) {
  void state(Forecast.Expected expected, Outcomes.Found outcomes, Findings.Builder findings) {
    List<LocalDate> closings = model.calendar().closings(model.years());
    double opening = model.portfolio().total(Line::provision);
    List<Estimate> sampled = new ArrayList<>();
    for (int closing : IntStream.of(0, closings.size() - 1).distinct().toArray()) {
      if (model.calendar().isSettled(closings.get(closing))) {
        booked(closing, expected, outcomes, findings);
      } else {
        sampled.add(expected.of(Movements.TOTAL, closing, Figure.CLOSING));
        forecast(closing, expected, outcomes, findings);
      }
    }
    double error = sampled.stream().mapToDouble(Estimate::margin).max().orElse(0);
    if (error > 0) {
      findings.answer(message("closing.samplingError", sampled.size(), rounded(error, 2)));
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

  private void booked(
      int closing, Forecast.Expected expected, Outcomes.Found outcomes, Findings.Builder findings) {
    double opening =
        closing == 0
            ? model.portfolio().total(Line::provision)
            : expected.of(Movements.TOTAL, closing - 1, Figure.CLOSING).value();
    double provision = expected.of(Movements.TOTAL, closing, Figure.CLOSING).value();
    double charge = expected.of(Movements.TOTAL, closing, Figure.CHARGE).value();
    double release = expected.of(Movements.TOTAL, closing, Figure.RELEASE).value();
    double pre = outcomes.pre(closing).value();
    findings
        .answer(message("closing.booked", date(closing), provision, opening, charge, release, pre))
        .headline(message("closing.toBook"), amount(provision))
        .headline(ClosingColumns.CHARGE.labelMessage(), amount(charge))
        .headline(ClosingColumns.RELEASE.labelMessage(), amount(release))
        .headline(ClosingColumns.PRE.labelMessage(), amount(pre));
  }

  /** The first closing alone has headlines. */
  private void forecast(
      int closing, Forecast.Expected expected, Outcomes.Found outcomes, Findings.Builder findings) {
    double provision = expected.of(Movements.TOTAL, closing, Figure.CLOSING).rounded();
    double low = outcomes.quantile(closing, Outcomes.LOW).rounded();
    double high = outcomes.quantile(closing, Outcomes.HIGH).rounded();
    findings.answer(message("closing.expected", date(closing), provision, low, high));
    if (closing == 0) {
      findings
          .headline(message("closing.expectedOn", date(closing)), amount(provision))
          .headline(message("closing.rangeOn"), message("closing.range", low, high))
          .headline(
              message("closing.lastBooked"), amount(model.portfolio().total(Line::provision)));
    }
  }

  private LocalDate date(int closing) {
    return model.calendar().closings(model.years()).get(closing);
  }

  private static Message amount(double value) {
    return message("study.amount", value);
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

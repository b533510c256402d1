package dev.provisor.solvency;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.stats.Sample;
import dev.provisor.study.Gap;
import dev.provisor.study.Stop;
import dev.provisor.text.Message;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The SCR that one method finds: NAV0 - discount x the quantile of NAV1.
 *
 * @param quantile the quantile of NAV1, net of its bias, with its sampling error alone
 * @param bias what was taken out of the SCR
 * @param slack how far NAV0 and the quantile may each be off for other reasons than sampling
 * @param navs NAV1 over the outer scenarios
 */
record Capital(
    BalanceSheet sheet,
    Estimate nav0,
    Estimate quantile,
    double bias,
    Slack slack,
    Sample navs,
    Optional<Effort> effort) {

  private static final int SCENARIOS = 10_000;

  /** A relative target takes the SCR as this share of the assets at least. */
  private static final double LEAST_SHARE_OF_ASSETS = 0.01;

  record Slack(double nav0, double quantile) {
    static final Slack NONE = new Slack(0, 0);
  }

  /**
   * The paths of a simulation.
   *
   * @param innerPaths in all, those of NAV0 included
   * @param fit the one that came before the outer paths, under LSMC
   */
  record Effort(long outerPaths, long innerPaths, Optional<Lsmc.Fit> fit) {}

  static Capital closedForm(BalanceSheet sheet) {
    BalanceSheet.Position today = sheet.today();
    DoubleUnaryOperator guarantee = sheet.yearEnd().guarantee()::closedForm;
    double stressed = sheet.price(sheet.stress());
    return new Capital(
        sheet,
        Estimate.exact(today.nav(1, today.guarantee().closedForm(1))),
        Estimate.exact(sheet.yearEnd().nav(stressed, guarantee.applyAsDouble(stressed))),
        0,
        Slack.NONE,
        navDistribution(sheet, guarantee),
        Optional.empty());
  }

  /** NAV1 at evenly spaced quantiles of the price, given the guarantee's value at any price. */
  static Sample navDistribution(BalanceSheet sheet, DoubleUnaryOperator guarantee) {
    BalanceSheet.Position yearEnd = sheet.yearEnd();
    return Sample.of(
        IntStream.range(0, SCENARIOS)
            .mapToDouble(i -> sheet.price(Gaussian.quantile((i + 0.5) / SCENARIOS)))
            .map(price -> yearEnd.nav(price, guarantee.applyAsDouble(price)))
            .toArray());
  }

  Estimate fullNav0() {
    return nav0.widened(slack.nav0);
  }

  Estimate fullQuantile() {
    return quantile.widened(slack.quantile);
  }

  /** With every source of error in its interval. */
  Estimate scr() {
    return sampledScr().widened(scrSlack());
  }

  Gap gap(Message name, Stop stop) {
    return Gap.of(name, sampledScr(), scrSlack(), allowance(stop));
  }

  /** Whether the slack, rather than the number of paths, keeps the interval from the target. */
  boolean heldBack(Stop stop) {
    Gap gap = gap(message("solvency.scrFigure"), stop);
    return gap.ratio() > 1 && gap.stuck();
  }

  Optional<Lsmc.Fit> fit() {
    return effort.flatMap(Effort::fit);
  }

  /** Counts the fit that the proxy came from in the effort. */
  Capital after(Lsmc.Fit fit) {
    Optional<Effort> total =
        effort.map(
            e -> new Effort(e.outerPaths, e.innerPaths + fit.innerPaths(), Optional.of(fit)));
    return new Capital(sheet, nav0, quantile, bias, slack, navs, total);
  }

  /** The half-width that meets a target. An SCR near zero could meet no relative target. */
  private double allowance(Stop stop) {
    return stop.allowance(
        Math.max(Math.abs(scr().value()), LEAST_SHARE_OF_ASSETS * sheet.contract().assets()));
  }

  private double scrSlack() {
    return slack.nav0 + sheet.discount() * slack.quantile;
  }

  private Estimate sampledScr() {
    return nav0.minus(quantile.times(sheet.discount()));
  }
}

package dev.provisor.solvency;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.stats.Estimate;
import dev.provisor.text.Message;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Finite differences. In discounted amounts, and with y the log price less its risk-neutral drift,
 * the pricing equation is the heat equation in the variance left: dv/dw = (d2v/dy2) / 2.
 */
public record Pde(
    @Key(doc = "How time is stepped.", orElse = "\"crank-nicolson\"") Scheme scheme,
    @Key(doc = "Points of the grid of log prices, made odd.", orElse = "1601") int points,
    @Key(doc = "Time steps to maturity: 200 for crank-nicolson, enough to be stable for explicit.")
        Optional<Integer> steps) {

  /** A grid reaches this many risk-neutral standard deviations past the prices that are read. */
  private static final double MARGIN = 6;

  /** The factors of the year's distribution lie within this distance of the stress. */
  private static final double FACTOR_RANGE = 8;

  /** With fewer points, the grid half as fine is too coarse to estimate the error. */
  private static final int FEWEST_POINTS = 51;

  public enum Scheme {
    CRANK_NICOLSON,
    EXPLICIT
  }

  public Pde {
    Require.between(points, FEWEST_POINTS, 4001, "points");
    steps.ifPresent(timeSteps -> Require.between(timeSteps, 4, 250_000, "steps"));
    if (scheme == Scheme.EXPLICIT && steps.isPresent()) {
      int least = stableSteps(points / 2);
      Require.that(steps.get() >= least, "steps", message("solvency.unstable", steps.get(), least));
    }
  }

  /**
   * Solves twice, once on a grid half as fine: the error is of second order in the spacing, so a
   * third of the difference is taken out (Richardson).
   */
  Capital solve(BalanceSheet sheet) {
    int pointsEachSide = points / 2;
    int timeSteps = stepCount();
    int fewer = scheme == Scheme.EXPLICIT ? (timeSteps + 3) / 4 : timeSteps / 2;
    Solution fine = solve(sheet, pointsEachSide, timeSteps);
    Solution coarse = solve(sheet, pointsEachSide / 2, fewer);
    double nav0Bias = (coarse.nav0 - fine.nav0) / 3;
    double quantileBias = (coarse.quantile - fine.quantile) / 3;
    return new Capital(
        sheet,
        Estimate.exact(fine.nav0 - nav0Bias),
        Estimate.exact(fine.quantile - quantileBias),
        nav0Bias - sheet.discount() * quantileBias,
        new Capital.Slack(
            sheet.rounding() + 3 * Math.abs(nav0Bias),
            sheet.rounding() + 3 * Math.abs(quantileBias)),
        Capital.navDistribution(sheet, fine.guarantee),
        Optional.empty());
  }

  Message describe() {
    return message("solvency.pde", scheme, points | 1, stepCount());
  }

  private record Solution(double nav0, double quantile, DoubleUnaryOperator guarantee) {}

  private Solution solve(BalanceSheet sheet, int pointsEachSide, int timeSteps) {
    double stressed = sheet.price(sheet.stress());
    double halfRange = FACTOR_RANGE * sheet.market().realVolatility();
    DoubleUnaryOperator today = values(sheet.today().guarantee(), 1, 0, pointsEachSide, timeSteps);
    DoubleUnaryOperator later =
        values(sheet.yearEnd().guarantee(), stressed, halfRange, pointsEachSide, timeSteps);
    return new Solution(
        sheet.today().nav(1, today.applyAsDouble(1)),
        sheet.yearEnd().nav(stressed, later.applyAsDouble(stressed)),
        later);
  }

  /** The guarantee's value for log prices within halfRange of a centre, which is a grid point. */
  private DoubleUnaryOperator values(
      Guarantee guarantee, double centre, double halfRange, int pointsEachSide, int timeSteps) {
    double deviation = guarantee.logReturn().deviation();
    if (deviation < 1e-9 || guarantee.strike() == 0 || guarantee.units() == 0) {
      return guarantee::payoff;
    }
    PriceGrid grid =
        new PriceGrid(
            guarantee, centre, pointsEachSide, (MARGIN * deviation + halfRange) / pointsEachSide);
    grid.diffuse(scheme, deviation * deviation, timeSteps);
    return grid::at;
  }

  private int stepCount() {
    return steps.orElse(scheme == Scheme.EXPLICIT ? Math.max(4, 2 * stableSteps(points / 2)) : 200);
  }

  /** Today's grid is the tightest: its spacing is MARGIN / pointsEachSide deviations. */
  private static int stableSteps(int pointsEachSide) {
    return (int) Math.ceil(pointsEachSide * pointsEachSide / (MARGIN * MARGIN));
  }
}

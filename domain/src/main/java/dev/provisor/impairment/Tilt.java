package dev.provisor.impairment;

import dev.provisor.stats.Gaussian;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A drift added to a line's Brownian motion so that a rare impairment becomes common; paths are
 * weighted back by their likelihood ratio. It follows the most likely way to be triggered: straight
 * to the start of the window of some year, then straight to that year's end.
 *
 * @param year from 0
 * @param before the drift up to that year's window
 * @param during the drift in it; there is none later
 */
record Tilt(int year, double before, double during) {
  static final Tilt NONE = new Tilt(0, 0, 0);

  /** Closer than 1.5 deviations, ordinary paths do as well. */
  private static final double RARE = 1.5 * 1.5;

  /** Beyond 35 deviations, a probability is too small for a double to hold. */
  private static final double IMPOSSIBLE = 35 * 35;

  static Tilt toward(LogPrice price, Rule rule, int horizon) {
    if (price.isCertain() || movesUntriggered(price, rule)) {
      return NONE;
    }
    Tilt best = at(price, rule, 0);
    for (int year = 1; year < horizon && best.energy() > RARE; year++) {
      Tilt later = at(price, rule, year);
      best = later.energy() < best.energy() ? later : best;
    }
    return best.energy() > RARE && best.energy() <= IMPOSSIBLE ? best : NONE;
  }

  /** Whether the provision cannot move up to a horizon, to the precision of a double. */
  static boolean isOutOfReach(LogPrice price, Rule rule, int horizon) {
    return !movesUntriggered(price, rule)
        && IntStream.range(0, horizon)
            .allMatch(
                year -> {
                  double gap = Math.min(0, closing(price, rule) - price.mean(year + 1));
                  return gap * gap / price.variance(year + 1) > IMPOSSIBLE
                      || at(price, rule, year).energy() > IMPOSSIBLE;
                });
  }

  /** A bound on the chance that the provision moves up to a horizon. */
  static double mostChance(LogPrice price, Rule rule, int horizon) {
    return movesUntriggered(price, rule)
        ? 1
        : IntStream.rangeClosed(1, horizon)
            .mapToDouble(
                end ->
                    Gaussian.cdf(
                        (closing(price, rule) - price.mean(end)) / Math.sqrt(price.variance(end))))
            .sum();
  }

  /** The squared length of the shift, in deviations. */
  double energy() {
    return before * before * (year + 0.5) + during * during / 2;
  }

  /** The drift over the step into a point. */
  double drift(int atYear, int point) {
    if (atYear != year) {
      return atYear < year ? before : 0;
    }
    return point == 0 ? before : during;
  }

  private static Tilt at(LogPrice price, Rule rule, int year) {
    double start = year + 0.5;
    double end = year + 1;
    double atStart = reach(price, FastMath.log(rule.barrierLevel()), start);
    double atEnd = reach(price, closing(price, rule), end);
    double first = Math.min(atStart, atEnd * start / end);
    return new Tilt(year, first / start, 2 * Math.min(0, atEnd - first));
  }

  /** The most likely value of W at a time, given that the log price is then under a level. */
  private static double reach(LogPrice price, double level, double time) {
    double gap = Math.max(-1e6, Math.min(0, level - price.mean(time)));
    return gap * Math.max(0, price.withBrownian(time)) / price.variance(time);
  }

  /** The log price under which a trigger adds to the provision. */
  private static double closing(LogPrice price, Rule rule) {
    double unprovided = 1 - price.line().provision() / price.line().cost();
    return FastMath.log(
        Math.min(rule.closingLevel(), unprovided / rule.provisioning().recoveryGrowth()));
  }

  private static boolean movesUntriggered(LogPrice price, Rule rule) {
    return rule.releases() && price.line().provision() > 0;
  }
}

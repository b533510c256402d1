package dev.provisor.gaussian;

import dev.provisor.accounting.Provisioning;
import dev.provisor.stats.Gaussian;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * How rare it is for a line's provision to move, and the importance shift that makes it common. The
 * shift follows the most likely path to a trigger: straight to the barrier at the first look of
 * some year's window, then straight to the closing level.
 */
record Rarity(Position position, Provisioning provisioning) {
  /** The square of 1.5 deviations. For a nearer trigger, ordinary paths do as well. */
  private static final double RARE = 1.5 * 1.5;

  /** The square of 35 deviations, where a probability of 1e-268 nears the least of the doubles. */
  private static final double IMPOSSIBLE = 35 * 35;

  /** A finite stand-in for the log distance to a level of zero. */
  private static final double FARTHEST = 1e6;

  /** Returns the shortest shift to a trigger by a horizon, or none where it would not help. */
  ImportanceShift shift(int horizon) {
    if (position.isCertain() || movesWithoutTrigger()) {
      return ImportanceShift.NONE;
    }
    ImportanceShift best = toTriggerIn(0);
    for (int year = 1; year < horizon && best.squaredNorm() > RARE; year++) {
      ImportanceShift later = toTriggerIn(year);
      best = later.squaredNorm() < best.squaredNorm() ? later : best;
    }
    boolean helps = best.squaredNorm() > RARE && best.squaredNorm() <= IMPOSSIBLE;
    return helps ? best : ImportanceShift.NONE;
  }

  /** Whether the provision cannot move up to a horizon, to the precision of a double. */
  boolean isOutOfReach(int horizon) {
    return !movesWithoutTrigger() && IntStream.range(0, horizon).allMatch(this::cannotTriggerIn);
  }

  /** Returns a bound on the chance that it moves: the sum of each year's chance of closing low. */
  double chanceBound(int horizon) {
    return movesWithoutTrigger()
        ? 1
        : IntStream.rangeClosed(1, horizon)
            .mapToDouble(
                end ->
                    Gaussian.cdf(
                        (chargingLevel() - position.meanLogMoneyness(end))
                            / Math.sqrt(position.logPrice().variance(end))))
            .sum();
  }

  private boolean cannotTriggerIn(int year) {
    double gap = Math.min(0, chargingLevel() - position.meanLogMoneyness(year + 1));
    return gap * gap / position.logPrice().variance(year + 1) > IMPOSSIBLE
        || toTriggerIn(year).squaredNorm() > IMPOSSIBLE;
  }

  /**
   * A shift can change its drift at mid-year only. Under discrete monitoring the first look comes
   * later, so the shift agrees with the most likely path at mid-year and at the year end.
   */
  private ImportanceShift toTriggerIn(int year) {
    double firstLook = year + 0.5 + position.lookInterval();
    double end = year + 1;
    double atEnd = likeliestMotion(chargingLevel(), end);
    double atFirstLook =
        Math.min(likeliestMotion(position.logBarrier(), firstLook), atEnd * firstLook / end);
    double before = atFirstLook / firstLook;
    double overWindow = Math.min(0, atEnd - atFirstLook) + before * position.lookInterval();
    return new ImportanceShift(year, before, 2 * overWindow);
  }

  /** Returns the most likely W(time), given that ln(price / cost) is then under a level. */
  private double likeliestMotion(double level, double time) {
    LogPrice price = position.logPrice();
    double gap = Math.max(-FARTHEST, Math.min(0, level - position.meanLogMoneyness(time)));
    return gap * Math.max(0, price.covarianceWithMotion(time)) / price.variance(time);
  }

  /** Returns the ln(price / cost) under which a closing both triggers and adds to the provision. */
  private double chargingLevel() {
    return FastMath.log(
        Math.min(
            position.trigger().closingLevel(),
            position.netBookShare() / provisioning.recoveryGrowth()));
  }

  private boolean movesWithoutTrigger() {
    return provisioning.releases() && position.provision() > 0;
  }
}

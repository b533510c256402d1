package dev.provisor.scenarios;

import dev.provisor.market.LogPath;
import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.util.FastMath;

/**
 * Finds the highest log return of a line in a window, for one thread. The line's own Brownian
 * motion W is known at both ends, and is drawn in between as a Brownian bridge.
 */
final class WindowHigh {
  /** A bridge passes a level with chance exp(-x). Beyond this x, a double cannot tell it from 0. */
  private static final double OUT_OF_REACH = 37;

  /** Looks at which the chance of passing a level is under exp(-14), or 1e-6, are not drawn. */
  private static final double UNLIKELY = 14;

  private final LineReturn line;
  private final AssetWindow asset;
  private final LogPath seen;
  private final FactorNormals normals;

  private double level;
  private double enough;
  private double high;

  /** The draws of W are those that {@code normals} gives at the time of a search. */
  WindowHigh(LineReturn line, AssetWindow asset, FactorNormals normals) {
    this.line = line;
    this.asset = asset;
    this.normals = normals;
    seen = asset.seen();
  }

  /**
   * Returns the high of a price that is watched all the time.
   *
   * @param floor a high under it need not be found
   * @param enough the search ends above it
   */
  double continuous(double ownAtStart, double ownAtEnd, double floor, double enough) {
    double end = seen.time(seen.last());
    double own = ownAtStart;
    double log = at(0, own);
    double highest = log;
    for (int knot = 1; knot <= seen.last() && highest <= enough; knot++) {
      double left = end - seen.time(knot - 1);
      double length = Math.max(0, seen.time(knot) - seen.time(knot - 1));
      double share = left - length > LogPath.SAME_TIME ? length / left : 1;
      own += LogPath.bridge(ownAtEnd - own, left, share, draw(2 * knot));
      double before = log;
      log = at(knot, own);
      highest = Math.max(highest, log);
      double ofAsset = line.beta() * Math.sqrt(seen.variance(knot) - seen.variance(knot - 1));
      double ofOwn = line.ownVolatility() * Math.sqrt(length);
      double variance = ofAsset * ofAsset + ofOwn * ofOwn;
      double bar = Math.max(floor, highest);
      if (2 * (bar - before) * (bar - log) < OUT_OF_REACH * variance) {
        double shock = ofAsset * asset.highShock(knot) + ofOwn * draw(2 * knot + 1);
        highest = Math.max(highest, bridgeHigh(before, log, variance, shock / Math.sqrt(variance)));
      }
    }
    return highest;
  }

  /**
   * The same for a price that is seen at the looks alone, by branch and bound: W is drawn halfway
   * between two looks only while the price could pass the level between them. Each look has its own
   * draw, so every search meets the same path.
   */
  double atLooks(double ownAtStart, double ownAtEnd, double floor, double enough) {
    int last = seen.last();
    this.enough = enough;
    high = at(last, ownAtEnd);
    level = Math.max(floor, high);
    double start = at(0, ownAtStart);
    if (isInReach(asset.looks(), start, high)) {
      search(asset.looks(), ownAtStart, start, ownAtEnd, high);
    }
    return high;
  }

  private void search(LookRange looks, double ownFrom, double logFrom, double ownTo, double logTo) {
    double own = looks.bridge(ownFrom, ownTo, draw(looks.middle()));
    double log = looks.atMiddle(line, own);
    if (log > high) {
      high = log;
      level = log > level ? log : level;
    }
    if (isInReach(looks.left(), logFrom, log)) {
      search(looks.left(), ownFrom, logFrom, own, log);
    }
    if (isInReach(looks.right(), log, logTo)) {
      search(looks.right(), own, log, ownTo, logTo);
    }
  }

  private boolean isInReach(LookRange looks, double logFrom, double logTo) {
    if (looks.isEmpty() || high > enough) {
      return false;
    }
    double room = level - looks.mostAboveChord(line);
    double variance = line.ownVolatility() * line.ownVolatility() * looks.length();
    return room <= logFrom || 2 * (room - logFrom) * (room - logTo) <= UNLIKELY * variance;
  }

  private double draw(int position) {
    return line.ownVolatility() > 0 ? normals.at(position) : 0;
  }

  private double at(int knot, double own) {
    return line.at(seen, knot, asset.rateIntegral(knot), own);
  }

  /**
   * Draws the maximum of a Brownian bridge from a to b, by inverting P(max > m) = exp(-2 (m - a) (m
   * - b) / variance). Two lines' normals are correlated as their prices are.
   */
  private static double bridgeHigh(double a, double b, double variance, double normal) {
    double reach = -2 * variance * FastMath.log(Gaussian.cdf(-normal));
    return (a + b + Math.sqrt((b - a) * (b - a) + reach)) / 2;
  }
}

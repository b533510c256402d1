package dev.provisor.scenarios;

import dev.provisor.market.LogPath;

/**
 * The looks strictly between two knots of an asset's window, as a binary tree: the middle one, and
 * the ranges on each side of it. It bounds how far any line's log return can stand above its chord.
 */
final class LookRange {
  /** A range with no look inside. */
  static final LookRange EMPTY = new LookRange();

  private LookRange left = EMPTY;
  private LookRange right = EMPTY;
  private int middle;
  private double length;
  private double share;
  private double deviation;

  // At the middle look.
  private double time;
  private double rateIntegral;
  private double value;
  private double variance;

  // A series leaves its chord by at most its gap at the middle, plus the bound of a half.
  private double above;
  private double below;
  private double ratesOff;
  private double varianceOff;

  private LookRange() {}

  /** Returns the range between two knots, in the space of an earlier one where it can. */
  static LookRange between(
      LookRange earlier, LogPath seen, double[] rateIntegrals, int from, int to) {
    if (to - from < 2) {
      return EMPTY;
    }
    LookRange range = earlier.isEmpty() ? new LookRange() : earlier;
    range.cover(seen, rateIntegrals, from, to);
    return range;
  }

  private void cover(LogPath seen, double[] rateIntegrals, int from, int to) {
    middle = (from + to) / 2;
    time = seen.time(middle);
    rateIntegral = rateIntegrals[middle];
    value = seen.value(middle);
    variance = seen.variance(middle);
    length = seen.time(to) - seen.time(from);
    share = (time - seen.time(from)) / length;
    deviation = Math.sqrt(share * (1 - share) * length);
    left = between(left, seen, rateIntegrals, from, middle);
    right = between(right, seen, rateIntegrals, middle, to);
    double gap = offChord(seen.value(from), value, seen.value(to));
    above = Math.max(0, gap) + Math.max(left.above, right.above);
    below = Math.min(0, gap) + Math.min(left.below, right.below);
    ratesOff =
        Math.abs(offChord(rateIntegrals[from], rateIntegral, rateIntegrals[to]))
            + Math.max(left.ratesOff, right.ratesOff);
    varianceOff =
        Math.abs(offChord(seen.variance(from), variance, seen.variance(to)))
            + Math.max(left.varianceOff, right.varianceOff);
  }

  boolean isEmpty() {
    return this == EMPTY;
  }

  LookRange left() {
    return left;
  }

  LookRange right() {
    return right;
  }

  int middle() {
    return middle;
  }

  double length() {
    return length;
  }

  /** Draws a Brownian motion at the middle, between its values at both ends. */
  double bridge(double first, double last, double normal) {
    return first + share * (last - first) + deviation * normal;
  }

  double atMiddle(LineReturn line, double own) {
    return line.at(time, rateIntegral, value, variance, own);
  }

  /** The line's own motion is left out. */
  double mostAboveChord(LineReturn line) {
    return line.beta() * (line.beta() > 0 ? above : below)
        + line.onRates() * ratesOff
        + Math.abs(line.onVariance()) * varianceOff;
  }

  private double offChord(double first, double inside, double last) {
    return inside - first - share * (last - first);
  }
}

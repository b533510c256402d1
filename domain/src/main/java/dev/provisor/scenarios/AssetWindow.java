package dev.provisor.scenarios;

import dev.provisor.market.LogPath;

/**
 * An asset inside the current window of a scenario, as all the lines that follow it see it. Its
 * path between the window's ends is drawn when a line first needs it.
 */
final class AssetWindow {
  private final LogPath seen = new LogPath();
  private LogPath whole = seen;
  private double[] rateIntegrals = {};
  private double[] highShocks = {};

  private LookRange looks = LookRange.EMPTY;
  private int first;
  private int last;
  private boolean filled;

  void restart(LogPath path) {
    whole = path;
    last = 0;
  }

  /** Moves on to a window. The normals place its ends where the scenario has no knot. */
  void advance(ObservationWindow window, double startNormal, double endNormal) {
    first = whole.knotAt(window.start(), last, startNormal);
    last = whole.knotAt(window.end(), first, endNormal);
    filled = false;
  }

  /** Returns a line's log return at the end of the window, given I and W then. */
  double closing(LineReturn line, double rateIntegral, double own) {
    return line.at(whole, last, rateIntegral, own);
  }

  boolean isFilled() {
    return filled;
  }

  void fill(Scenario scenario, ObservationWindow window, FactorNormals normals) {
    if (window.isContinuous()) {
      whole.copy(first, last, seen);
    } else {
      whole.sample(first, window.looks(), normals::at, seen);
    }
    if (rateIntegrals.length <= seen.last()) {
      rateIntegrals = new double[2 * seen.last() + 1];
      highShocks = new double[rateIntegrals.length];
    }
    scenario.rateIntegrals(seen, rateIntegrals);
    if (window.isContinuous()) {
      for (int knot = 1; knot <= seen.last(); knot++) {
        highShocks[knot] = normals.at(knot);
      }
    } else {
      looks = LookRange.between(looks, seen, rateIntegrals, 0, seen.last());
    }
    filled = true;
  }

  /** All the looks but the last. */
  LookRange looks() {
    return looks;
  }

  /** The window's start, then each look; or each knot, if prices are watched all the time. */
  LogPath seen() {
    return seen;
  }

  double rateIntegral(int knot) {
    return rateIntegrals[knot];
  }

  /** The standard normal that decides how high the bridge into a knot went. */
  double highShock(int knot) {
    return highShocks[knot];
  }
}

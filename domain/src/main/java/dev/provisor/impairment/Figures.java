package dev.provisor.impairment;

import java.util.List;

/**
 * Where the expected values of a model stand among the means of a tally: the portfolio's PDD by
 * horizon, its undiscounted charges by horizon, then three figures for each line and horizon.
 */
public final class Figures {
  /** What is known of a line at a horizon. */
  public enum OfLine {
    PDD(0),
    PROBABILITY(1),
    /** The undiscounted sum of its charges: the provision, less the opening one. */
    CHARGES(2);

    private final int offset;

    OfLine(int offset) {
      this.offset = offset;
    }
  }

  private final List<Integer> horizons;
  private final double[] sums;

  /** Starts with every sum at zero. */
  public Figures(PddModel model) {
    horizons = model.horizons();
    sums = new double[horizons.size() * (2 + 3 * model.portfolio().lines().size())];
  }

  /** Returns the index of the portfolio's PDD at a horizon. */
  public int pdd(int horizon) {
    return horizons.indexOf(horizon);
  }

  /** Returns the index of the portfolio's undiscounted charges up to a horizon. */
  public int charges(int horizon) {
    return horizons.size() + horizons.indexOf(horizon);
  }

  /** Returns the index of a figure of one line at a horizon. */
  public int of(int line, int horizon, OfLine figure) {
    return horizons.size() * (2 + 3 * line) + 3 * horizons.indexOf(horizon) + figure.offset;
  }

  void add(int line, int horizon, double pdd, double probability, double charges) {
    sums[pdd(horizon)] += pdd;
    sums[charges(horizon)] += charges;
    sums[of(line, horizon, OfLine.PDD)] += pdd;
    sums[of(line, horizon, OfLine.PROBABILITY)] += probability;
    sums[of(line, horizon, OfLine.CHARGES)] += charges;
  }

  double[] sums() {
    return sums;
  }
}

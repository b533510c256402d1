package dev.provisor.accounting;

/**
 * How often the price is looked at during the six months before a closing at time t. Discrete looks
 * are equally spaced over the year, and those in ]t - 1/2, t] count. Fewer looks miss more of the
 * recoveries above the barrier, so they give more impairments.
 */
public enum Monitoring {
  /** At every instant. */
  CONTINUOUS(0),
  /** 252 times a year. */
  DAILY(252),
  /** 52 times a year. */
  WEEKLY(52),
  /** 12 times a year. */
  MONTHLY(12);

  private final int looksPerYear;

  Monitoring(int looksPerYear) {
    this.looksPerYear = looksPerYear;
  }

  /** Whether the price counts at separate looks only. */
  public boolean isDiscrete() {
    return this != CONTINUOUS;
  }

  /**
   * Returns the number of looks in a year, half of which fall in the window.
   *
   * @throws IllegalStateException under continuous monitoring, which has no such number
   */
  public int looksPerYear() {
    if (!isDiscrete()) {
      throw new IllegalStateException("continuous monitoring has no separate looks");
    }
    return looksPerYear;
  }
}

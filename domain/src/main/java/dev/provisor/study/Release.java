package dev.provisor.study;

/** What this build is. */
public final class Release {
  public static final String VERSION = "0.1.0";

  /**
   * Goes up whenever a change moves one bit of any tally, or the layout of one. Checkpoints and
   * workers with another number are refused.
   */
  public static final int NUMERICS = 2;

  private Release() {}
}

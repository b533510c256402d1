package dev.provisor.study;

/** What this build is. */
public final class Release {
  public static final String VERSION = "0.1.0";

  /**
   * The version, with a digest of every simulation's numerics. Saved work records it, and workers
   * with another are refused.
   */
  public static final String BUILD = VERSION + " (numerics " + numerics() + ")";

  private Release() {}

  private static String numerics() {
    StringBuilder all = new StringBuilder();
    for (Numerics simulation : Numerics.values()) {
      all.append(simulation.id()).append(simulation.version());
    }
    return Integer.toHexString(all.toString().hashCode());
  }
}

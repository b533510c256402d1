package dev.provisor.keys;

/** Something that the user must mend. The message names the place and the cause. */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String problem;

  /**
   * Blames a key.
   *
   * @param key a dotted path from the record that complains; empty for the record as a whole
   */
  public BadInput(String key, String problem) {
    super(key.isEmpty() ? problem : key + ": " + problem);
    this.key = key;
    this.problem = problem;
  }

  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }

  /** The same complaint, as seen from the record that holds this one under a key. */
  public BadInput under(String parent) {
    return new BadInput(key.isEmpty() ? parent : parent + "." + key, problem);
  }
}

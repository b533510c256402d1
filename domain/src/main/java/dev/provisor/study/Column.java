package dev.provisor.study;

/**
 * A column of a table.
 *
 * @param name the field in result files
 * @param label the heading that people read
 */
public record Column(String name, String label, Unit unit) {
  /** How people read the numbers of a column. Files always hold the bare number. */
  public enum Unit {
    /** Text, counts, parameters and anything else that is shown as it is. */
    PLAIN,
    AMOUNT,
    /** A fraction, shown in percent. */
    PERCENT
  }

  public static Column plain(String name, String label) {
    return new Column(name, label, Unit.PLAIN);
  }

  public static Column amount(String name, String label) {
    return new Column(name, label, Unit.AMOUNT);
  }

  public static Column percent(String name, String label) {
    return new Column(name, label, Unit.PERCENT);
  }
}

package dev.provisor.study;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.text.Message;

/**
 * A column of a table.
 *
 * @param name the field in result files
 * @param labelMessage the heading that people read
 */
public record Column(String name, Message labelMessage, Unit unit) {
  /** How people read the numbers of a column. Files always hold the bare number. */
  public enum Unit {
    /** Text, counts, parameters and anything else that is shown as it is. */
    PLAIN,
    AMOUNT,
    /** A fraction, shown in percent. */
    PERCENT,
    /** An amount of the accounts, shown to the cent or to the unit. */
    MONEY
  }

  public Column(String name, String label, Unit unit) {
    this(name, verbatim(label), unit);
  }

  /** The heading, in English. */
  public String label() {
    return labelMessage.english();
  }

  public static Column plain(String name, Message label) {
    return new Column(name, label, Unit.PLAIN);
  }

  public static Column amount(String name, Message label) {
    return new Column(name, label, Unit.AMOUNT);
  }

  public static Column money(String name, Message label) {
    return new Column(name, label, Unit.MONEY);
  }

  public static Column percent(String name, Message label) {
    return new Column(name, label, Unit.PERCENT);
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

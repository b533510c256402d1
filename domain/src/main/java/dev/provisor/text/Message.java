package dev.provisor.text;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Something to tell the user: a code and its arguments, which a {@link Language} words when it is
 * shown. Making one reads no catalog and formats nothing.
 *
 * <p>Two messages are equal if they read the same in English. A table is therefore equal to one
 * that a user builds from strings, or that an older checkpoint holds.
 */
public final class Message implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String VERBATIM = "";

  private final String code;
  private final Object[] arguments;

  private Message(String code, Object... arguments) {
    this.code = code;
    this.arguments = arguments;
  }

  /**
   * Returns the message that a catalog words under a code.
   *
   * @param code a literal such as {@code "curve.title"}; the part before the dot names the catalog
   * @param arguments numbers, booleans, dates, enum constants, users' text, messages, and optionals
   *     or collections of these. They are not copied, so they must not change afterwards
   */
  public static Message message(String code, Object... arguments) {
    return new Message(code, arguments);
  }

  /** Returns text that reads the same in every language, such as a name that the user gave. */
  public static Message verbatim(String text) {
    return new Message(VERBATIM, text);
  }

  /**
   * Rebuilds a message that was stored with its English. If its code has since been dropped or
   * reworded, the stored English is kept.
   */
  public static Message restored(String english, String code, List<Object> arguments) {
    Message message = new Message(code, arguments.toArray());
    try {
      return message.english().equals(english) ? message : verbatim(english);
    } catch (IllegalArgumentException outdated) {
      return verbatim(english);
    }
  }

  public boolean isVerbatim() {
    return code.equals(VERBATIM);
  }

  public String code() {
    return code;
  }

  /** Each is a Double, a Long, a String, a LocalDate, a Message, or a List of these. */
  public List<Object> arguments() {
    return Arrays.stream(arguments).map(Message::plain).toList();
  }

  /** The wording of the Java API and of result files. */
  public String english() {
    return Language.ENGLISH.word(this);
  }

  String verbatimText() {
    return (String) arguments[0];
  }

  private static Object plain(Object value) {
    if (value instanceof Integer whole) {
      return whole.longValue();
    } else if (value instanceof Boolean flag) {
      return flag.toString();
    } else if (value instanceof Enum<?> constant) {
      return Literals.of(constant);
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().map(Message::plain).toList();
    } else if (value instanceof Collection<?> values) {
      return values.stream().map(Message::plain).toList();
    }
    boolean isPlain =
        value instanceof Double
            || value instanceof Long
            || value instanceof LocalDate
            || value instanceof Message;
    return isPlain ? value : value.toString();
  }

  /** An exception that holds a message can be serialized, whatever the arguments. */
  private Object writeReplace() {
    return verbatim(english());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Message that
        && ((code.equals(that.code) && Arrays.equals(arguments, that.arguments))
            || english().equals(that.english()));
  }

  @Override
  public int hashCode() {
    return english().hashCode();
  }

  @Override
  public String toString() {
    return english();
  }
}

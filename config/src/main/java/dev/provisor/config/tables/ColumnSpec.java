package dev.provisor.config.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a table may have.
 *
 * @param words that its header may be, the surest first
 * @param guesses that its header may be too, though they can mean something else
 */
record ColumnSpec(String key, Type type, List<String> words, List<String> guesses) {
  enum Type {
    TEXT,
    NUMBER,
    /** A sum of money: a total row adds it up, and it is never in percent. */
    AMOUNT,
    DATE,
    FLAG
  }

  /** The headers are separated by commas. The key itself comes first. */
  static ColumnSpec of(String key, Type type, String headers) {
    return new ColumnSpec(key, type, words(key + "," + headers), List.of());
  }

  static ColumnSpec of(RowKey key) {
    Class<?> type = key.type();
    String headers = String.join(",", key.headers());
    if (type == boolean.class || type == Boolean.class) {
      return of(key.name(), Type.FLAG, headers);
    } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return of(key.name(), Type.NUMBER, headers);
    }
    return of(key.name(), type == LocalDate.class ? Type.DATE : Type.TEXT, headers);
  }

  ColumnSpec orPerhaps(String headers) {
    return new ColumnSpec(key, type, words, words(headers));
  }

  boolean isNumeric() {
    return type == Type.NUMBER || type == Type.AMOUNT;
  }

  /** From 0 for the surest header; negative if the title is not this column's. */
  int rank(HeaderText title) {
    if (type == Type.AMOUNT && title.power() < 0) {
      return -1;
    }
    int guess = guesses.indexOf(title.word());
    return guess < 0 ? words.indexOf(title.word()) : words.size() + guess;
  }

  private static List<String> words(String headers) {
    return Stream.of(headers.split(",", -1))
        .filter(header -> !header.isBlank())
        .map(header -> HeaderText.of(header).word())
        .toList();
  }
}

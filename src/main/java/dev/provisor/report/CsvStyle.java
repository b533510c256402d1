package dev.provisor.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;

/** The conventions of a CSV file. Both are UTF-8, with numbers in full and never grouped. */
public enum CsvStyle {
  /** Commas and decimal points, for programs. */
  INTERNATIONAL(',', '.', "", "\n"),
  /** Semicolons and decimal commas. Excel needs the byte-order mark to read accents. */
  FRENCH(';', ',', "\uFEFF", "\r\n");

  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[=+\\-@]");
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

  final char separator;
  final String fileStart;
  final String lineEnd;
  private final char decimal;

  CsvStyle(char separator, char decimal, String fileStart, String lineEnd) {
    this.separator = separator;
    this.decimal = decimal;
    this.fileStart = fileStart;
    this.lineEnd = lineEnd;
  }

  /**
   * The shortest digits that read back as the same double, on any JDK. 12,345 could be taken for
   * thousands, so it is written 12,3450.
   */
  String number(double value) {
    if (Digits.isWhole(value)) {
      return Long.toString((long) value);
    }
    String digits = NumberOutput.toString(value, true).replace('.', decimal);
    return this == FRENCH && LIKE_THOUSANDS.matcher(digits).matches() ? digits + "0" : digits;
  }

  /** A header takes one line, whatever users named its columns. */
  static String heading(String name) {
    return text(Printable.line(name));
  }

  /** An apostrophe keeps a spreadsheet from running text that starts like a formula. */
  static String text(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}

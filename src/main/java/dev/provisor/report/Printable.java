package dev.provisor.report;

import java.util.List;
import java.util.regex.Pattern;

/** Makes users' text safe to show. */
public final class Printable {
  /** Controls could drive a terminal, and direction overrides reorder the figures beside them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  private Printable() {}

  /** On one line, with a replacement mark for each character that is not for reading. */
  public static String line(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> "\t\r\n".contains(found.group()) ? " " : "\uFFFD");
  }

  public static List<String> lines(String text) {
    return text.lines().map(Printable::line).toList();
  }
}

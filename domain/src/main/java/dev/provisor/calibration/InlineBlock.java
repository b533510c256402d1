package dev.provisor.calibration;

import dev.provisor.keys.Names;
import java.util.StringJoiner;

/** A YAML block on one line. Its keys and texts are the project's own, or checked names. */
final class InlineBlock {
  private static final int DIGITS = 6;

  private final StringJoiner entries = new StringJoiner(", ", "{", "}");

  /** A fitted figure, with no more digits than anyone needs. */
  static String rounded(double value) {
    return Names.significant(denoised(value), DIGITS);
  }

  /** The value that a study reads from {@link #rounded}. */
  static double printed(double value) {
    return Double.parseDouble(rounded(value));
  }

  /** Zero for a value that differs from it by the noise of a search alone. */
  static double denoised(double value) {
    return Math.abs(value) < 1e-7 ? 0 : value;
  }

  InlineBlock text(String key, String text) {
    entries.add(key + ": " + text);
    return this;
  }

  /** A figure that the user gave, as given. */
  InlineBlock number(String key, double value) {
    return text(key, Names.of(value));
  }

  InlineBlock figures(Fit fit) {
    fit.figures().forEach(figure -> text(figure.name(), rounded(figure.value())));
    return this;
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}

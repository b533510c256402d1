package dev.provisor.config;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a reader has to say about one file, each thing once. */
final class Notes {
  private static final int MOST_NAMED = 8;

  private final Set<String> reading = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** How the file was understood. */
  void say(String sentence) {
    reading.add(sentence);
  }

  /** What was skipped or guessed. */
  void warn(String place, String sentence) {
    warnings.add(place + ": " + sentence);
  }

  InputFile about(String name, String sha256) {
    return new InputFile(name, sha256, List.copyOf(reading), List.copyOf(warnings));
  }

  /** The first few, and how many more there are. */
  static String some(Collection<?> items) {
    return some(items, MOST_NAMED);
  }

  static String some(Collection<?> items, int most) {
    String first =
        items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "));
    return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
  }

  static String rows(List<Sheet.Row> rows) {
    return (rows.size() == 1 ? "row " : "rows ")
        + some(rows.stream().map(Sheet.Row::number).toList());
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

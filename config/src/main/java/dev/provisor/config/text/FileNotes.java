package dev.provisor.config.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What its readers have to say about one file, each thing once. */
public final class FileNotes {
  private final String name;
  private final String sha256;
  private final Set<String> reading = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public FileNotes(FileBytes file) {
    this(file.name(), file.sha256());
  }

  public FileNotes(String name, String sha256) {
    this.name = name;
    this.sha256 = sha256;
  }

  /** Adds what was said elsewhere. */
  public void include(FileNotes other) {
    reading.addAll(other.reading);
    warnings.addAll(other.warnings);
  }

  /** How the file was understood. */
  public void say(String sentence) {
    reading.add(sentence);
  }

  /** What was skipped or guessed. */
  public void warn(String place, String sentence) {
    warnings.add(place + ": " + sentence);
  }

  public String name() {
    return name;
  }

  public String sha256() {
    return sha256;
  }

  public List<String> reading() {
    return List.copyOf(reading);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}

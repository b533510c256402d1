package dev.provisor.config.tables;

import dev.provisor.config.text.FileNotes;
import dev.provisor.config.text.Words;
import dev.provisor.keys.BadInput;
import java.util.Collection;
import java.util.List;

/**
 * One reading of a table file: what the user asked for, and what the reader has to say.
 *
 * @param path of the key that names the file; empty if no study does
 */
record ReadContext(FileOptions options, String path, FileNotes notes) {
  /** How to give an option for this file, in a study and on the command line. */
  String setting(String option, String value) {
    return written(option, value.startsWith("{") ? value : yaml(value));
  }

  /** For an option that takes a list. */
  String setting(String option, List<String> values) {
    List<String> entries = values.stream().map(ReadContext::yaml).toList();
    return written(option, entries.size() == 1 ? entries.get(0) : entries.toString());
  }

  private String written(String option, String value) {
    String keys =
        option.contains(".")
            ? option.replace(".", ": {") + ": " + value + "}"
            : option + ": " + value;
    String assignment = (path.isEmpty() ? "" : path + ".") + option + "=" + value;
    String word =
        assignment.matches("[\\p{L}\\w.=%-]*")
            ? assignment
            : '"' + assignment.replaceAll("[\"$`\\\\]", "\\\\$0") + '"';
    return "{file: " + yaml(options.file()) + ", " + keys + "} or --set " + word;
  }

  /** In quotes, if YAML would take some of its signs for its own. */
  private static String yaml(String text) {
    return text.matches("[\\p{L}\\w./(][^,:#\\[\\]{}]*")
        ? text
        : "'" + text.replace("'", "''") + "'";
  }

  /** Refuses an option that names a key which this table cannot have. */
  void checkKeys(List<String> columns, List<String> defaults) {
    check("columns", options.columns().keySet(), columns);
    check("percent", options.percent(), columns);
    check("defaults", options.defaults().keySet(), defaults);
  }

  private void check(String option, Collection<String> given, List<String> known) {
    for (String key : given) {
      if (!known.contains(key)) {
        String problem =
            known.isEmpty()
                ? "has no use for this table"
                : "is not a key, " + Words.expected(key, known);
        throw new BadInput(options.file(), option + "." + key + ": " + problem);
      }
    }
  }
}

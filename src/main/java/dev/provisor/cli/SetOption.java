package dev.provisor.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag of every command that reads a study. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change a key, as in rates.initial=0.03.")
  private List<String> values = new ArrayList<>();

  String[] values() {
    return values.toArray(String[]::new);
  }
}

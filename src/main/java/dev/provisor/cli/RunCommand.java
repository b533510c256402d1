package dev.provisor.cli;

import dev.provisor.config.Plan;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a study.", sortOptions = false)
final class RunCommand extends StudyCommand {
  @Parameters(paramLabel = "STUDY", description = "A YAML or JSON file.")
  private Path study = Path.of("");

  RunCommand(Console console, Signals signals) {
    super(console, signals);
  }

  @Override
  Plan plan(List<String> settings) {
    return Plan.load(study, settings);
  }
}

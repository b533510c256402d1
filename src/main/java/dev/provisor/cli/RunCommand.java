package dev.provisor.cli;

import dev.provisor.api.Provisor;
import java.nio.file.Path;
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
  Provisor study(String... settings) {
    return Provisor.load(study, settings);
  }
}

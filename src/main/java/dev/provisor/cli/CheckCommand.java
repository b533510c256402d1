package dev.provisor.cli;

import dev.provisor.config.Plan;
import dev.provisor.schema.PlanYaml;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Validate a study, and print it with its defaults and its files filled in.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "A YAML or JSON file.")
  private Path study = Path.of("");

  @Mixin private SetOption set = new SetOption();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    out.print(PlanYaml.of(Plan.load(study, List.of(set.values()))));
    out.flush();
    return Exit.DONE;
  }
}

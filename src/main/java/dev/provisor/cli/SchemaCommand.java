package dev.provisor.cli;

import dev.provisor.schema.KeyReference;
import dev.provisor.schema.StudySchema;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Print the JSON Schema of study files, for editors.")
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--markdown", description = "Print the reference of every key instead.")
  private boolean markdown;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    out.print(markdown ? KeyReference.markdown() : StudySchema.build().toPrettyString() + "\n");
    out.flush();
    return Exit.DONE;
  }
}

package dev.provisor.cli;

import dev.provisor.config.Plan;
import dev.provisor.keys.BadInput;
import dev.provisor.random.Kernel;
import dev.provisor.report.ResultJson;
import dev.provisor.result.Result;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command line. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    List<String> settings = new ArrayList<>();
    for (int i = 2; i + 1 < args.length; i++) {
      if (args[i].equals("--set")) {
        settings.add(args[i + 1]);
      }
    }
    try {
      Plan plan = Plan.load(Path.of(args[1]), settings);
      Engine serial = new SerialEngine(Kernel.fastest());
      List<Engine.Outcome> outcomes = new ArrayList<>();
      Findings findings =
          plan.study(0)
              .run(
                  job -> {
                    outcomes.add(serial.run(job));
                    return outcomes.get(outcomes.size() - 1);
                  });
      ResultJson.write(
          new Result(
              plan.kind(),
              outcomes.stream().map(Engine.Outcome::status).reduce(Status.COMPLETE, Status::worst),
              outcomes.stream().mapToLong(outcome -> outcome.tally().paths()).max().orElse(0),
              plan.resolved(),
              List.of(),
              findings,
              Stream.concat(plan.warnings().stream(), findings.warnings().stream()).toList(),
              plan.inputs(),
              new Result.Run("0.1.0", 0, 1, "vector", 0, 0)),
          System.out);
    } catch (BadInput error) {
      System.err.println(error.getMessage());
      System.exit(2);
    }
  }
}

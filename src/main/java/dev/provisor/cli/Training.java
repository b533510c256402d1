package dev.provisor.cli;

import dev.provisor.actors.Pool;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Runs a few small studies in one JVM, so that the launcher can archive the classes they load. */
public final class Training {
  private Training() {}

  /** Takes the folder of the examples, and one to write results in. */
  public static void main(String[] args) {
    Logging.configure();
    Console console =
        new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
    Signals signals = new Signals();
    signals.install();
    int status = 0;
    for (String example :
        List.of("pdd", "pdd-ten-lines", "greeks", "pdd-economy", "closing", "valuation")) {
      String study = Path.of(args[0], example + ".yaml").toString();
      String out = Path.of(args[1], example).toString();
      Pool.warmUp();
      status |= Main.execute(console, signals, "run", study, "--out", out, "--set=stop.paths=8");
    }
    signals.exit(status);
  }
}

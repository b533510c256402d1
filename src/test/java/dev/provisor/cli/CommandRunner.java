package dev.provisor.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Runs commands in this process, and keeps what the last one printed. */
abstract class CommandRunner {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /** Gives the exit status. */
  int provisor(String... arguments) {
    return Main.execute(console(false), new Signals(), arguments);
  }

  Console console(boolean terminal) {
    out.reset();
    err.reset();
    return new Console(out, err, terminal);
  }

  String out() {
    return out.toString(StandardCharsets.UTF_8);
  }

  String err() {
    return err.toString(StandardCharsets.UTF_8);
  }
}

package dev.provisor.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Chooses the log before anything asks for one. Logback takes a tenth of a second to start, so it
 * is left out unless PROVISOR_LOG names a level. Logs go to standard error.
 */
final class Logging {
  private Logging() {}

  static boolean isOn() {
    return System.getenv("PROVISOR_LOG") != null;
  }

  static void configure() {
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (isOn()) {
      System.setProperty("logback.configurationFile", "dev/provisor/cli/logback.xml");
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      // Akka prints a trace here when a thread runs out of memory. The console has its own stream.
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
  }
}

package dev.provisor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that was run to its end. */
record Child(String output, double seconds, double peakMegabytes) {

  static Child run(List<String> command, String javaOptions) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    try {
      Path output = Files.createTempFile("provisor-bench", ".out");
      long start = System.nanoTime();
      Process process = builder.redirectOutput(output.toFile()).start();
      double peak = 0;
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String text = Files.readString(output);
      Files.delete(output);
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command + " ended with status " + process.exitValue());
      }
      return new Child(text, seconds, peak);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("cannot run " + command, e);
    }
  }

  /**
   * The median time of each command. They take turns, so that a drift in the machine's speed
   * touches all alike.
   */
  static double[] medianSeconds(int runs, String javaOptions, List<List<String>> commands) {
    double[][] seconds = new double[commands.size()][runs];
    for (int turn = 0; turn < runs; turn++) {
      for (int i = 0; i < seconds.length; i++) {
        seconds[i][turn] = run(commands.get(i), javaOptions).seconds();
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
        .toArray();
  }

  /** The base case through the launcher. */
  static List<String> provisor(String... options) {
    return Stream.concat(Stream.of("./provisor", "run", "examples/pdd.yaml"), Stream.of(options))
        .toList();
  }

  /** Linux alone reports it; 0 elsewhere. */
  private static double peakMegabytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Double.parseDouble(peak.group(1)) / 1024 : 0;
    } catch (IOException gone) {
      return 0;
    }
  }
}

package dev.provisor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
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
    return inTurns(runs, javaOptions, commands).stream()
        .mapToDouble(children -> median(children, Child::seconds))
        .toArray();
  }

  /** Returns the runs of each command. */
  static List<List<Child>> inTurns(int runs, String javaOptions, List<List<String>> commands) {
    List<List<Child>> children =
        Stream.<List<Child>>generate(ArrayList::new).limit(commands.size()).toList();
    for (int turn = 0; turn < runs; turn++) {
      for (int i = 0; i < commands.size(); i++) {
        children.get(i).add(run(commands.get(i), javaOptions));
      }
    }
    return children;
  }

  static double median(List<Child> runs, ToDoubleFunction<Child> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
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
